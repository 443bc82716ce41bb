import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import type TypeScript from "typescript";

/** By `require`, since `import` would first search the whole compiler for its exports. */
const ts: typeof TypeScript = createRequire(import.meta.url)("typescript");

/** The shared types are CommonJS, which both kinds of module can import. */
const DECLARATIONS = {
  "src/front/library/types.ts": "dist/types.d.cts",
  "src/index.ts": "dist/index.d.cts",
  "src/browser.ts": "dist/browser.d.ts",
};

/** Writes the library's declarations file by file, which takes no type check. */
export function writeDeclarations(): void {
  for (const [fileName, target] of Object.entries(DECLARATIONS)) {
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(fileName, "utf8"), { fileName });
    const [fault] = diagnostics;
    if (fault) throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(fault.messageText, "\n")}`);
    writeFileSync(target, outputText.replaceAll("./front/library/types.js", "./types.cjs"));
  }
}
