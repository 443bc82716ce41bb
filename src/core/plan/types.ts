import type { Subject } from "../check/checker.js";
import type { Finding } from "../check/finding.js";
import type { FileFacts, ProjectFacts } from "../place/file-facts.js";

/** A file or folder of the run. The planner sets `heldBack` on copies of its findings, never on these. */
export interface PlanInput extends Subject {
  /** Its absolute path, with `/` between the parts. */
  readonly key: string;
  readonly findings: readonly Finding[];
  readonly isFolder?: boolean;
}

/** A text of the repository, as UTF-8. The bytes are valid only during the call that gets them. */
export interface RepositoryText {
  readonly key: string;
  readonly file: FileFacts;
  readonly bytes: Uint8Array;
}

/** All that planning asks of the world. */
export interface Repository {
  readonly facts?: ProjectFacts;
  /** The text of an input as UTF-8; undefined if it cannot be read, which writing it will report. */
  read(input: PlanInput): Uint8Array | undefined;
  isWritable(input: PlanInput): boolean;
  /** Every file, with its path from the root: hidden, excluded and unnamed ones too. */
  paths(): Iterable<{ readonly key: string; readonly path: string }>;
  /** Visits the text of each of those. Returns why, if some could not be read. */
  search(visit: (text: RepositoryText) => void): string | undefined;
  /** A file of the run in which a link may be updated though it is no finding. It is of the inputs' own type. */
  editable(key: string): PlanInput | undefined;
  /** Why the file cannot take that name, however safe it is. */
  renameObstacle(input: PlanInput, newName: string): string | undefined;
  /** The findings of a text that is not written yet. */
  check(bytes: Uint8Array, subject: Subject): readonly Finding[];
}

/** In the text as UTF-8, the `byteLength` bytes at `byteOffset`, which read `old`, give way to `text`. */
export interface TextEdit {
  readonly byteOffset: number;
  readonly byteLength: number;
  readonly old: string;
  readonly text: string;
}

export interface FilePlan<Input extends PlanInput = PlanInput> {
  readonly input: Input;
  /** Each of the input's, in order, with `heldBack` if it is left; then any that the fixes bring to light. */
  readonly findings: readonly Finding[];
  /** In order. Beside the corrections they hold what must change with them, such as links. */
  readonly edits: readonly TextEdit[];
  /** How many links were updated that are no findings. */
  readonly updatedLinks: number;
  readonly newName?: string;
}

/** All of a run's edits and renames, before any byte is written. */
export interface Plan<Input extends PlanInput = PlanInput> {
  readonly files: readonly FilePlan<Input>[];
  /** From each name in code that changes to its new spelling. */
  readonly renamedNames: ReadonlyMap<string, string>;
}
