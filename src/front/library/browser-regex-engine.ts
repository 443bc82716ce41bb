import { runRRegex } from "rregex-as-function";
import { type RegexEngine, setRegexEngineStarter } from "../../core/check/pattern.js";

function start(bytes: Uint8Array): RegexEngine {
  // All that the package asks of Node's `util`, `path` and `fs`.
  const builtIn = { TextDecoder, TextEncoder, join: () => "", readFileSync: () => bytes };
  return runRRegex(() => builtIn, "") as RegexEngine;
}

/** Throws if the bytes are not the engine's. */
export function provideRegexEngine(bytes: Uint8Array): void {
  start(bytes);
  setRegexEngineStarter(() => start(bytes));
}
