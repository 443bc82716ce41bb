/** The build of `rregex` that is started from bytes. The browser bundle has it under both names. */
declare module "rregex-for-browsers" {
  export function initSync(options: { module: WebAssembly.Module }): unknown;
}
