// Stands for `check/regex-engine.ts` in the browser bundle.
import { runRRegex } from "rregex-as-function";
import type { RegexEngine } from "../check/regex-engine.js";

let engineBytes: Uint8Array | undefined;

function start(bytes: Uint8Array | undefined): RegexEngine {
  // All that the package asks of Node's `util`, `path` and `fs`.
  const builtIn = { TextDecoder, TextEncoder, join: () => "", readFileSync: () => bytes };
  return runRRegex(() => builtIn, "") as RegexEngine;
}

/** Throws if the bytes are not the engine's. */
export function provideRegexEngine(bytes: Uint8Array): void {
  start(bytes);
  engineBytes = bytes;
}

export function startRegexEngine(): RegexEngine {
  return start(engineBytes);
}
