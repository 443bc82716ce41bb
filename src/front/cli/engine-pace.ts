// Left alone, V8's optimizing compiler takes a quarter of all processor time in a long run, mostly to inline the context
// rules, and in a short run its code comes too late to pay. Each thread's young generation grows to 32 MB of garbage, and
// its old one to several times what is alive. A collection waits for helper threads that find no free core. And bytecode
// that has not run for a while is dropped, so that the code cache would lack the start.
import { cachedDataVersionTag, setFlagsFromString } from "node:v8";

const LONG_RUN_MS = 400;
/** By so many findings the context rules are hot, however soon they come. */
const FINDINGS_OF_LONG_RUN = 2000;
/** A later V8 may lack these flags, or forbid a change once it runs. */
const NEWEST_TRIED_NODE = 26;

type State = "as at the start" | "no core is free" | "long run";

const COLLECTOR_FLAGS: Record<State, string> = {
  "as at the start": "--semi-space-growth-factor=2 --heap-growing-percent=0 --parallel-scavenge --flush-bytecode",
  "no core is free": "--no-parallel-scavenge",
  "long run": "--semi-space-growth-factor=1 --heap-growing-percent=25 --no-parallel-scavenge --no-flush-bytecode",
};
const TURBOFAN_FLAGS: Record<State, string> = {
  "as at the start": "--opt --turbo-inlining",
  "no core is free": "--no-opt",
  "long run": "--opt --no-turbo-inlining",
};
/** Node 24 adds a quicker optimizer, which `--no-opt` leaves at work. In a long run it does better alone. */
const MAGLEV_FLAGS: Record<State, string> = {
  "as at the start": "--opt --maglev",
  "no core is free": "--no-opt --no-maglev",
  "long run": "--no-opt --maglev",
};

const hasMaglev = (): boolean =>
  "v8_enable_maglev" in process.config.variables && process.config.variables.v8_enable_maglev === 1;

/**
 * Sets V8's flags for the kind of run that this turns out to be. They hold for the whole process, so only the command
 * may, and no code cache is valid under them, so not before the workers have started.
 */
export class EnginePace {
  private readonly startedAt = Date.now();
  private state: State = "as at the start";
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

  private enter(state: State): void {
    if (Number.parseInt(process.versions.node, 10) > NEWEST_TRIED_NODE) return;
    this.tagOfFirstFlags ??= cachedDataVersionTag();
    setFlagsFromString(`${(hasMaglev() ? MAGLEV_FLAGS : TURBOFAN_FLAGS)[state]} ${COLLECTOR_FLAGS[state]}`);
    this.state = state;
  }
}
