import { nodeChecker } from "./library/node-checker.js";
import type { Checker, CheckerOptions } from "./library/types.js";

export type {
  CheckedFile,
  CheckedText,
  Checker,
  CheckerOptions,
  Config,
  Finding,
  FixedText,
  PathsOptions,
  TextChecker,
  TextFinding,
  TextOptions,
} from "./library/types.js";

/**
 * Makes a checker that finds configs as the command does, and reads each one once. It and the checker's methods reject
 * a bad config with an error whose `name` is `TyposError`.
 */
export async function createChecker(options: CheckerOptions = {}): Promise<Checker> {
  return nodeChecker(options);
}
