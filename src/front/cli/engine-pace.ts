// Left alone, V8's optimizing compiler takes a quarter of all processor time in a long run, mostly to inline the context
// rules, and in a short run its code comes too late to pay. Each thread's young generation grows to 32 MB of garbage, and
// each collection of it waits for helper threads that find no free core. And bytecode that has not run for a while is
// dropped, so that the code cache would lack the start.
import { cachedDataVersionTag, setFlagsFromString } from "node:v8";

const LONG_RUN_MS = 400;
/** By so many findings the context rules are hot, however soon they come. */
const FINDINGS_OF_LONG_RUN = 2000;
/** A later V8 may lack these flags, or forbid a change once it runs. */
const NEWEST_TRIED_NODE = 24;

const FLAGS = {
  "as at the start": "--opt --turbo-inlining --semi-space-growth-factor=2 --parallel-scavenge --flush-bytecode",
  "no core is free": "--no-opt --no-parallel-scavenge",
  "long run": "--opt --no-turbo-inlining --semi-space-growth-factor=1 --no-parallel-scavenge --no-flush-bytecode",
} as const;

/**
 * Sets V8's flags for the kind of run that this turns out to be. They hold for the whole process, so only the command
 * may, and no code cache is valid under them, so not before the workers have started.
 */
export class EnginePace {
  private readonly startedAt = Date.now();
  private state: keyof typeof FLAGS = "as at the start";
  private tagOfFirstFlags: number | undefined;

  /** The compiler would take its time from the checking threads. */
  noteBusyCores(): void {
    if (this.state === "as at the start") this.enter("no core is free");
  }

  /** Call it again and again. */
  noteProgress(findingCount = 0): void {
    if (this.state === "long run") return;
    const isHot = this.state === "no core is free" && findingCount >= FINDINGS_OF_LONG_RUN;
    if (isHot || Date.now() - this.startedAt >= LONG_RUN_MS) this.enter("long run");
  }

  /** So that a code cache can be saved. */
  restore(): void {
    if (this.state === "as at the start") return;
    this.enter("as at the start");
    // In Node 22, `--no-opt` turns this off too, and `--opt` leaves it off.
    if (cachedDataVersionTag() !== this.tagOfFirstFlags) setFlagsFromString("--osr-from-maglev");
  }

  private enter(state: keyof typeof FLAGS): void {
    if (Number.parseInt(process.versions.node, 10) > NEWEST_TRIED_NODE) return;
    this.tagOfFirstFlags ??= cachedDataVersionTag();
    setFlagsFromString(FLAGS[state]);
    this.state = state;
  }
}
