import type { EntryKind } from "../dictionary/entry.js";
import type { Hit } from "./hit.js";

/** One kind of place where a word of the dictionary is no typo. */
export interface Rule {
  /** What `--show-skipped` prints. */
  readonly name: string;
  /** One sentence, which is also the rule's row in docs/context-rules.md. */
  readonly reason: string;
  /** It goes by what touches the word, so it is not asked about one that stands among spaces. */
  readonly needsTouch?: true;
  excuses(hit: Hit): boolean;
}

/** A text in which `«word→correction,correction»` marks the hit, and `…` stands for a page of white space. Without a path, it is C. */
export type Example = string | readonly [path: string, text: string];

type ExamplesByKind = Readonly<Partial<Record<EntryKind, readonly Example[]>>>;

/**
 * Each rule's file exports these beside the rule: hits that it is the first to excuse, and near ones that no rule
 * excuses. Only the tests import them, so the bundler leaves them out.
 */
export interface Examples {
  readonly excused: ExamplesByKind;
  readonly reported: ExamplesByKind;
}
