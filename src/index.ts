import { nodeChecker } from "./front/library/node-checker.js";
import type { Checker, CheckerOptions } from "./front/library/types.js";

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
} from "./front/library/types.js";

/**
 * Makes a checker that finds configs as the command does, and reads each one once. It and the checker's methods reject
 * a bad config with an error whose `name` is `TyposError`.
 */
export async function createChecker(options: CheckerOptions = {}): Promise<Checker> {
  return nodeChecker(options);
}
