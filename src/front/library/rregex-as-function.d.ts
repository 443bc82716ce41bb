/** Made by the build: the CommonJS module of `rregex` as a function, so that it can be run more than once. */
declare module "rregex-as-function" {
  export function runRRegex(require: () => object, __dirname: string): unknown;
}
