// Builds dist/. With --code-only, an existing dictionary is kept even if it is out of date.
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { bundleForBrowsers, bundleForNode } from "./bundle.js";
import { writeDeclarations } from "./declarations.js";
import { buildDictionary, DICTIONARY_FILES } from "./dictionary.js";
import { buildKernel } from "./kernel.js";
import { buildKeywords } from "./keywords.js";
import { bundledLicences } from "./licences.js";

const keepsDictionary = process.argv.includes("--code-only") && existsSync("dist/dictionary.bin");
mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist")) {
  if (!DICTIONARY_FILES.includes(name)) rmSync(`dist/${name}`, { recursive: true });
}

await buildKernel();
const dictionary = keepsDictionary ? undefined : buildDictionary();
buildKeywords();

const { configSchema } = await import("../../src/stages/config/schema.js");
writeFileSync("dist/config.schema.json", `${JSON.stringify(configSchema(), null, 2)}\n`);

const metafiles = await bundleForNode({
  typos: "src/front/cli/bin.ts",
  worker: "src/front/cli/worker-bin.ts",
  action: "src/front/action/main.ts",
  index: "src/index.ts",
  lsp: "src/front/lsp/server.ts",
  "typos-lsp": "src/front/lsp/bin.ts",
});
metafiles.push(await bundleForBrowsers());
writeDeclarations();
copyFileSync("node_modules/rregex/lib/rregex.wasm", "dist/rregex.wasm");
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", bundledLicences(metafiles));
await dictionary;
