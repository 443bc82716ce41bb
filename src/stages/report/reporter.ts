import type { SkipReason } from "../../core/check/checker.js";
import type { Finding } from "../../core/check/finding.js";
import type { FileTask } from "../files/project.js";
import type { Writer } from "./output.js";
import type { Painter } from "./terminal.js";

/** Prints a run in one format. Files come in order, each whole; a clean one does not come at all. */
export interface Reporter {
  /** Only formats that `showsExcused` are given findings that have an `excusedBy`. */
  findings(task: FileTask, findings: readonly Finding[]): void;
  skipped?(task: FileTask, reason: SkipReason): void;
  /** A path that could not be checked. Standard error is told already. */
  failure?(path: string, message: string, isMissing?: boolean): void;
  finish?(): void;
}

export interface ReportOptions {
  readonly paint: Painter;
  /** The findings are those that a fix has left, so each is shown with its reason. */
  readonly showsReasons: boolean;
  readonly warn: (message: string) => void;
}

export interface Format {
  readonly create: (output: Writer, options: ReportOptions) => Reporter;
  /** Each finding must carry its `excerpt`. */
  readonly needsExcerpts?: boolean;
  /** It can show `--show-skipped` and `--summary`. */
  readonly showsExcused?: boolean;
}
