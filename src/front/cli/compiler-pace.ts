// V8's optimizing compiler works on the cores that the checking threads need. Left alone, it takes a quarter of all
// processor time in a long run, mostly to inline the context rules, and in a short run its code comes too late to pay.
import { cachedDataVersionTag, setFlagsFromString } from "node:v8";

/** A run of fewer files is over before the compiler starts, and loading `node:v8` would only slow it. */
const FEWEST_FILES = 64;
const OPTIMIZE_AFTER_MS = 400;
/** A later V8 may lack these flags, or forbid a change once it runs. */
const NEWEST_TRIED_NODE = 24;

/** Holds the compiler back at first, and keeps it from inlining. It acts on the whole process, so only the command may. */
export class CompilerPace {
  private heldSince: number | undefined;
  private isReleased = false;
  private tagOfFirstFlags: number | undefined;

  /** Call it between batches. */
  adjust(checkedFiles: number): void {
    if (this.isReleased || checkedFiles < FEWEST_FILES) return;
    if (this.heldSince === undefined) {
      if (Number.parseInt(process.versions.node, 10) > NEWEST_TRIED_NODE) return;
      this.tagOfFirstFlags = cachedDataVersionTag();
      setFlagsFromString("--no-opt --no-turbo-inlining");
      this.heldSince = Date.now();
    } else if (Date.now() - this.heldSince >= OPTIMIZE_AFTER_MS) {
      setFlagsFromString("--opt");
      this.isReleased = true;
    }
  }

  /** A code cache is valid only under the flags that it was saved with. */
  restore(): void {
    if (this.heldSince === undefined) return;
    setFlagsFromString("--opt --turbo-inlining");
    // In Node 22, `--no-opt` turns this off too, and `--opt` leaves it off.
    if (cachedDataVersionTag() !== this.tagOfFirstFlags) setFlagsFromString("--osr-from-maglev");
  }
}
