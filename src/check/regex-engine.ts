// The browser bundle has `library/browser-regex-engine.ts` in place of this module.
import { createRequire } from "node:module";
import type { RRegex } from "rregex";
import { assetPath } from "../assets.js";

/** One instance of `rregex`, with a memory of its own. */
export interface RegexEngine {
  readonly RRegex: typeof RRegex;
  readonly __wasm: { readonly memory: WebAssembly.Memory };
}

/** Starts a new instance, which nothing but the caller holds. */
export function startRegexEngine(): RegexEngine {
  const path = assetPath("vendor-rregex.cjs");
  const load = createRequire(path);
  const engine: RegexEngine = load(path);
  delete load.cache[load.resolve(path)];
  return engine;
}
