import { browserChecker } from "./front/library/browser-checker.js";
import type { BrowserOptions, TextChecker } from "./front/library/types.js";

export type {
  BrowserOptions,
  CheckedText,
  Config,
  Finding,
  FixedText,
  TextChecker,
  TextFinding,
  TextOptions,
} from "./front/library/types.js";

/** Makes a checker that needs nothing of Node. It rejects bad bytes or a bad config with a `TyposError`. */
export async function createChecker(options: BrowserOptions): Promise<TextChecker> {
  return browserChecker(options);
}
