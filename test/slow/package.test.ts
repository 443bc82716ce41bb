// The package as a user gets it: packed, and installed outside the checkout.
import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import vm from "node:vm";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { isLinux, ROOT } from "../support/sandbox.js";

const app = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), "typos-package-")));
const resolve = createRequire(path.join(app, "app.js")).resolve;
const write = (name, text) => fs.writeFileSync(path.join(app, name), text);
const node = (...args) => spawnSync(process.execPath, args, { cwd: app, encoding: "utf8", timeout: 100_000 });

const page = fs.readFileSync(path.join(ROOT, "docs", "library.md"), "utf8");
const examples = [...page.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => ({
  code,
  printed: [...code.matchAll(/^\/\/ Prints: (.*\n)/gm)].map(([, line]) => line).join(""),
}));
const forBrowsers = examples.filter(({ code }) => code.includes("typos-ts/browser"));
const forNode = examples.filter((example) => !forBrowsers.includes(example));

let tarball = "";

beforeAll(() => {
  // Some releases of npm run `prepare` in spite of --ignore-scripts, and that would rebuild dist/ under other tests.
  const { scripts: _, ...manifest } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
  for (const name of [...manifest.files, "README.md", "LICENSE"].filter((each) =>
    fs.existsSync(path.join(ROOT, each)),
  )) {
    fs.cpSync(path.join(ROOT, name), path.join(app, "source", name), { recursive: true });
  }
  write("source/package.json", JSON.stringify(manifest));
  write("package.json", "{}");
  const npm = (command) => execSync(`npm ${command} --ignore-scripts`, { cwd: app, encoding: "utf8", stdio: "pipe" });
  tarball = npm("pack ./source").trim().split("\n").at(-1);
  npm(`install ./${tarball} --offline --no-audit --no-fund`);
});

afterAll(() => fs.rmSync(app, { recursive: true, force: true, maxRetries: 10 }));

test("the tarball is under 8 MB, and brings both commands and the files that it exports", () => {
  expect(fs.statSync(path.join(app, tarball)).size).toBeLessThan(8_000_000);
  for (const command of ["typos", "typos-lsp"]) {
    const version = execSync(`${path.join("node_modules", ".bin", command)} --version`, { cwd: app, encoding: "utf8" });
    expect(version).toMatch(/^typos-\w+ \d/);
  }
  expect(JSON.parse(fs.readFileSync(resolve("typos-ts/config.schema.json"), "utf8")).title).toBe("typos-ts config");
  expect(() => resolve("typos-ts/dist/worker.cjs")).toThrow("not defined");
});

test("every link in the packed README leads to a file of the package", () => {
  const installed = path.dirname(resolve("typos-ts/package.json"));
  const readme = fs.readFileSync(path.join(installed, "README.md"), "utf8");
  const targets = readme.match(/(?<=\]\()(?!https?:)[^)#]+/g);
  expect(targets.length).toBeGreaterThan(10);
  expect(targets.filter((target) => !fs.existsSync(path.join(installed, target)))).toEqual([]);
});

test("every example of the docs is run", () => {
  expect([forNode.length, forBrowsers.length]).toEqual([page.match(/^```./gm).length - 1, 1]);
});

test.each(forNode)("the docs' example %# prints what it says, and nothing else", ({ code, printed }) => {
  write("example.mjs", code);
  expect(node("example.mjs")).toMatchObject({ status: 0, stdout: printed, stderr: "" });
});

test("CommonJS gets the one export, and a stream that is abandoned lets the program end", () => {
  fs.mkdirSync(path.join(app, "many"));
  for (let index = 0; index < 1500; index++) write(`many/${index}.txt`, "we recieve it");
  const code = `const library = require("typos-ts");
    library.createChecker({ config: { default: { "extend-words": { "a b": "c" } } } })
      .then((checker) => checker.checkPaths("many", { threads: 2 }).next())
      .then(({ value }) => console.log(Object.keys(library).join(), value.findings[0].typo));`;
  expect(node("-e", code)).toMatchObject({ status: 0, stdout: "createChecker recieve\n", stderr: "" });
});

/** A value with every key and every choice that a schema has. */
function samplesOf(schema) {
  if (schema.enum) return schema.enum;
  if (schema.anyOf) return schema.anyOf.flatMap(samplesOf);
  if (schema.items) return [samplesOf(schema.items)];
  if (schema.type !== "object") return [{ string: "a", boolean: true, integer: 1 }[schema.type]];
  const properties = Object.entries(schema.properties ?? { name: schema.additionalProperties });
  return properties.flatMap(([key, value]) => samplesOf(value).map((sample) => ({ [key]: sample })));
}

test.each([
  ["node16", "node16", ["use.mts", "use.cts", "web.mts"]],
  ["esnext", "bundler", ["use.mts", "web.mts"]],
])("the types resolve under %s and %s, and take every key of the config", (module, moduleResolution, files) => {
  const configs = samplesOf(JSON.parse(fs.readFileSync(resolve("typos-ts/config.schema.json"), "utf8")));
  const use = `import { type CheckedFile, type Config, createChecker } from "typos-ts";
    export const configs: Config[] = ${JSON.stringify(configs)};
    export async function first(): Promise<CheckedFile | undefined> {
      // @ts-expect-error
      await createChecker({ config: { default: { locale: "fr" } } });
      for await (const file of (await createChecker()).checkPaths(["."])) return file;
    }`;
  write("use.mts", use);
  write("use.cts", use);
  write(
    "web.mts",
    `${forBrowsers[0].code.replace("(url)", "(url: string)")}// @ts-expect-error\nchecker.checkPaths(".");\n`,
  );
  const compilerOptions = { module, moduleResolution, target: "es2022", strict: true, noEmit: true, types: [] };
  write("tsconfig.json", JSON.stringify({ compilerOptions: { ...compilerOptions, skipDefaultLibCheck: true }, files }));
  expect(node(path.join(ROOT, "node_modules/typescript/lib/tsc.js"))).toMatchObject({ status: 0, stdout: "" });
});

/** The browser example as a user's bundler makes it, to be run as the body of an async function. */
function browserBundle() {
  const stdin = { contents: forBrowsers[0].code, resolveDir: app };
  const { outputFiles, warnings } = buildSync({
    stdin,
    bundle: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

const served = (url) => fs.readFileSync(resolve(`typos-ts${url}`));

test("the browser example runs with nothing of Node", async () => {
  let printed = "";
  const console = { log: (line) => (printed += `${line}\n`) };
  const globals = { TextDecoder, TextEncoder, atob, console, fetch: async (url) => new Response(served(url)) };
  await vm.runInNewContext(`(async () => {${browserBundle()}})()`, globals);
  expect(printed).toBe(forBrowsers[0].printed);
});

// On GitHub's runners, Chromium may be denied what its sandbox needs.
const hasChromium = isLinux && !process.env.GITHUB_ACTIONS && spawnSync("chromium", ["--version"]).status === 0;

test.runIf(hasChromium)("the browser example runs in Chromium", async () => {
  const script = `const console = { log: (body) => fetch("/printed", { method: "POST", body }) };
    (async () => {${browserBundle()}})().catch((error) => console.log(String(error)));`;
  const server = http.createServer(async (request, response) => {
    const { url } = request;
    if (url === "/printed") server.emit("printed", `${Buffer.concat(await request.toArray())}\n`);
    if (url === "/")
      response.setHeader("content-type", "text/html").write('<script type="module" src="/app.js"></script>');
    if (url === "/app.js") response.setHeader("content-type", "text/javascript").write(script);
    if (/\.(?:bin|wasm)$/.test(url)) response.write(served(url));
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const flags = [
    ..."--headless --disable-gpu --disable-quic --no-first-run --disable-sync".split(" "),
    ..."--disable-background-networking --disable-component-update".split(" "),
    ...(process.getuid() === 0 ? ["--no-sandbox"] : []),
    `--user-data-dir=${path.join(app, "profile")}`,
  ];
  const browser = spawn("chromium", [...flags, `http://127.0.0.1:${server.address().port}/`], { stdio: "ignore" });
  const exited = once(browser, "exit");
  onTestFinished(async () => {
    browser.kill();
    await exited;
    server.close();
  });
  expect(await Promise.race([once(server, "printed"), exited])).toEqual([forBrowsers[0].printed]);
});
