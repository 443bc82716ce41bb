import { type Finding, NOT_CHOSEN } from "../../core/check/finding.js";
import { matchCase } from "../../core/check/letter-case.js";
import { causeOf } from "../../core/errors.js";
import type { FileTask } from "../../stages/files/project.js";
import { type Painter, printable } from "../../stages/report/terminal.js";
import { longText } from "../../stages/report/text.js";
import type { FileResult } from "../../stages/run/batch-queue.js";
import type { Allowances } from "./allowances.js";
import type { Prompt } from "./prompt.js";
import { askAbout } from "./question.js";

/** A correction for every later occurrence of a word, and the finding that it was chosen for. */
interface StandingChoice {
  readonly correction: string;
  readonly seen: Finding;
}

function standsAlone({ excerpt }: Finding): boolean {
  return /(?:^|\s)$/.test(excerpt?.before ?? "") && /^[.,;:!?]?(?:\s|$)/.test(excerpt?.after ?? "");
}

/** The choice in another finding's case; undefined where there is a risk that the person has not been shown. */
function carriedOver({ correction, seen }: StandingChoice, finding: Finding): string | undefined {
  if (finding.heldBack && finding.heldBack !== seen.heldBack) return undefined;
  const lower = correction.toLowerCase();
  if (/\P{XIDC}/u.test(correction) && !seen.corrections.includes(correction) && !standsAlone(finding)) return undefined;
  if (finding.typo === seen.typo) return correction;
  const listed =
    seen.corrections.includes(correction) && finding.corrections.find((each) => each.toLowerCase() === lower);
  return listed || matchCase(finding.typo, matchCase(seen.typo, lower) === correction ? lower : correction);
}

/** Takes a person through the findings of a run. */
export class Reviewer {
  private readonly results: readonly FileResult[];
  private readonly chosen = new Map<Finding, string>();
  /** Keyed in lower case. */
  private readonly standing = new Map<string, StandingChoice | "skip">();

  constructor(
    results: readonly FileResult[],
    private readonly prompt: Prompt,
    private readonly allowances: Allowances,
    private readonly paint: Painter,
  ) {
    // A file that is named twice is asked about once.
    this.results = [...new Map(results.map((result) => [result.task.key, result])).values()];
  }

  /** The results as a `Review` gives them back, however the questions end. */
  async review(): Promise<FileResult[]> {
    const all = this.results.flatMap(({ task, findings }) => findings.map((finding) => ({ task, finding })));
    for (const [index, { task, finding }] of all.entries()) {
      if (this.isSettledAlready(task, finding)) continue;
      this.prompt.show(`\n${this.paint("dim", `(${index + 1}/${all.length})`)} ${longText(task, finding, this.paint)}`);
      if (finding.heldBack)
        this.prompt.show(`${this.paint("warning", "Take care")}: ${printable(finding.heldBack)}.\n`);
      if (await this.ask(task, finding)) continue;
      // What was said of all occurrences holds for those that were not reached.
      for (const rest of all.slice(index + 1)) this.isSettledAlready(rest.task, rest.finding);
      break;
    }
    return this.results.map((result) => ({ ...result, findings: this.settled(result) }));
  }

  /** Applies an earlier answer about all occurrences, if there is one. */
  private isSettledAlready(task: FileTask, finding: Finding): boolean {
    const choice = this.standing.get(finding.typo.toLowerCase());
    if (choice === "skip" || this.allowances.covers(task, finding.typo)) return true;
    const correction = choice && carriedOver(choice, finding);
    if (correction) this.chosen.set(finding, correction);
    return correction !== undefined;
  }

  /** False on quitting. */
  private async ask(task: FileTask, finding: Finding): Promise<boolean> {
    const answer = await askAbout(finding.corrections, this.prompt);
    const word = finding.typo.toLowerCase();
    if (answer.action === "correct") {
      this.chosen.set(finding, answer.correction);
      if (answer.forAll) this.standing.set(word, { correction: answer.correction, seen: finding });
    } else if (answer.action === "skip") {
      if (answer.forAll) this.standing.set(word, "skip");
    } else if (answer.action === "allow") {
      try {
        this.allowances.allow(task, finding.typo, this.results);
      } catch (error) {
        this.prompt.show(`Not taken: ${printable(causeOf(error))}.\n`);
        return this.ask(task, finding);
      }
    }
    return answer.action !== "quit";
  }

  private settled({ task, findings }: FileResult): Finding[] {
    return findings.flatMap((finding): Finding[] => {
      const correction = this.chosen.get(finding) ?? finding.typo;
      if (correction !== finding.typo) return [{ ...finding, corrections: [correction], heldBack: undefined }];
      return this.allowances.covers(task, finding.typo) ? [] : [{ ...finding, heldBack: NOT_CHOSEN }];
    });
  }
}
