import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { type BuildOptions, type BuildResult, build, type Metafile, type Plugin } from "esbuild";

/** Modules of Node that take a millisecond or more to load, and that most runs never call. */
const SLOW_BUILT_INS = /^node:(?:child_process|crypto|module|os|readline|tty|v8|worker_threads)$/;
/** All but the TOML parser, which most runs need, so that it belongs in the code cache. */
const LAZY_PACKAGE = /^(?!node:|smol-toml$)[\w@][^:]*$/;

export const FOR_NODE: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  minify: true,
  metafile: true,
  logLevel: "warning",
  define: { "import.meta.url": "__filename" },
};

/** What single packages need in order to be bundled. */
const PACKAGE_OPTIONS: Readonly<Record<string, BuildOptions>> = {
  // Its `main` hides its requires from the bundler.
  "jsonc-parser": { mainFields: ["module"] },
  // It takes `import.meta.url` for a URL, where ours is a path.
  yargs: {
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: 'const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
  },
};

function vendorFile(name: string): string {
  return `vendor-${name.replace(/\W+/g, "-").replace(/^-/, "")}.cjs`;
}

/** A stand-in for a module that loads it when one of its exports is first read, or its default one is called. */
function standIn(target: string): string {
  return `let loaded;
const get = (_, name) => (name === "__esModule" ? undefined : (loaded ??= require(${JSON.stringify(target)}))[name]);
module.exports = Object.setPrototypeOf((...args) => get(0, "default")(...args), new Proxy({}, { get }));`;
}

/** Makes a package a bundle of its own that is loaded on first use, so the source can import it plainly. */
function lazyPackages(vendored: Set<string>): Plugin {
  return {
    name: "lazy-packages",
    setup(bundler) {
      bundler.onResolve({ filter: /./, namespace: "lazy" }, ({ path }) => ({ path, external: true }));
      bundler.onResolve({ filter: /^[\w@]/ }, ({ path, kind }) => {
        const isLazy = kind !== "entry-point" && (SLOW_BUILT_INS.test(path) || LAZY_PACKAGE.test(path));
        return isLazy ? { path, namespace: "lazy" } : undefined;
      });
      bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => {
        const isBuiltIn = path.startsWith("node:");
        if (!isBuiltIn) vendored.add(path);
        return { contents: standIn(isBuiltIn ? path : `./${vendorFile(path)}`) };
      });
    },
  };
}

/** Both commands load the language server from the entry point `lsp`, so a plain check never parses it. */
const sharedServer: Plugin = {
  name: "shared-server",
  setup(bundler) {
    bundler.onResolve({ filter: /\/server\.js$/ }, ({ path, resolveDir }) =>
      resolve(resolveDir, path) === resolve("src/front/lsp/server.js")
        ? { path: "./lsp.cjs", external: true }
        : undefined,
    );
  },
};

/** The command, in the form that `cli/code-cache.ts` runs. */
async function bundleCommand(plugins: Plugin[]): Promise<BuildResult> {
  const outfile = "dist/command.js";
  const result = await build({
    ...FOR_NODE,
    entryPoints: ["src/front/cli/command.ts"],
    outfile,
    // Each of our modules asks for Node's anew, and Node's loader is slow to answer.
    banner: { js: "(function(module,load,__filename){const loaded={},require=(name)=>loaded[name]??=load(name);" },
    footer: { js: "})" },
    // A script that node:vm runs has no `import()`.
    supported: { "dynamic-import": false },
    plugins,
  });
  // esbuild escapes strings, but not regexes or their raw sources. ASCII takes half the memory and no decoding.
  const escapeOf = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(outfile, readFileSync(outfile, "utf8").replace(/[\x80-\uffff]/g, escapeOf));
  return result;
}

/** Bundles each entry point as `dist/NAME.cjs`, and the packages that they import beside them. */
export async function bundleForNode(entryPoints: Record<string, string>): Promise<Metafile[]> {
  // `system/regex-engine.ts` loads this one by its path.
  const vendored = new Set(["rregex"]);
  const plugins = [sharedServer, lazyPackages(vendored)];
  const own = await build({ ...FOR_NODE, entryPoints, outdir: "dist", outExtension: { ".js": ".cjs" }, plugins });
  const command = await bundleCommand(plugins);
  const packages = [...vendored].map((name) =>
    build({
      ...FOR_NODE,
      stdin: { contents: `module.exports = require(${JSON.stringify(name)});`, resolveDir: process.cwd() },
      outfile: `dist/${vendorFile(name)}`,
      ...(PACKAGE_OPTIONS[name] ?? {}),
    }),
  );
  return [own, command, ...(await Promise.all(packages))].flatMap(({ metafile }) => metafile ?? []);
}

/** Wraps the regex engine in a function, so that a browser can start it from bytes. */
const browserRegexEngine: Plugin = {
  name: "browser-regex-engine",
  setup(bundler) {
    bundler.onResolve({ filter: /^rregex-as-function$/ }, ({ path }) => ({ path, namespace: "made" }));
    bundler.onLoad({ filter: /./, namespace: "made" }, () => ({
      contents: `export function runRRegex(require, __dirname) {
        const module = { exports: {} };
        ${readFileSync("node_modules/rregex/lib/commonjs.cjs", "utf8")}
        return module.exports;
      }`,
    }));
  },
};

/** Bundles the library's text functions as one module. It fails if they import anything of Node. */
export async function bundleForBrowsers(): Promise<Metafile> {
  const { metafile } = await build({
    entryPoints: ["src/browser.ts"],
    outfile: "dist/browser.js",
    bundle: true,
    platform: "browser",
    target: "es2023",
    format: "esm",
    minify: true,
    metafile: true,
    logLevel: "warning",
    plugins: [browserRegexEngine],
  });
  return metafile;
}
