// Builds dist/. With --code-only, an existing dictionary is kept.
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { bundleForBrowsers, bundleForNode } from "./bundle.js";
import { writeDeclarations } from "./declarations.js";
import { buildKernel } from "./kernel.js";
import { buildKeywords } from "./keywords.js";
import { bundledLicences } from "./licences.js";

const DICTIONARY = "dictionary.bin";
const MAX_DICTIONARY_BYTES = 10_000_000;

const keepsDictionary = process.argv.includes("--code-only") && existsSync(`dist/${DICTIONARY}`);
mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist")) {
  if (name !== DICTIONARY || !keepsDictionary) rmSync(`dist/${name}`, { recursive: true });
}

// What follows imports the kernel, which is not there in a fresh checkout.
await buildKernel();
buildKeywords();

if (!keepsDictionary) {
  const { compileDictionary } = await import("../dictionary/compile.js");
  const { loadDictionarySource } = await import("../data/source.js");
  const { loadPhraseSource } = await import("../phrases/source.js");
  const dictionary = compileDictionary(loadDictionarySource(), loadPhraseSource());
  if (dictionary.length > MAX_DICTIONARY_BYTES)
    throw new Error(`The dictionary has grown to ${dictionary.length} bytes.`);
  writeFileSync(`dist/${DICTIONARY}`, dictionary);
}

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
