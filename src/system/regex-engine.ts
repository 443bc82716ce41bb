import { createRequire } from "node:module";
import type { RegexEngine } from "../core/check/pattern.js";
import { assetPath } from "./assets.js";

/** Starts a new instance, which nothing but the caller holds. */
export function startRegexEngine(): RegexEngine {
  const path = assetPath("vendor-rregex.cjs");
  const load = createRequire(path);
  const engine: RegexEngine = load(path);
  delete load.cache[load.resolve(path)];
  return engine;
}
