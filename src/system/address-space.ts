// Under `ulimit -v`, V8 cannot reserve the 10 GB that it puts around each WebAssembly memory, and a worker thread that
// cannot reserve its own ranges aborts the whole process.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { constants } from "node:os";

export const WITHOUT_GUARD_PAGES = "--disable-wasm-trap-handler";
/** Enough for the memories of eight threads. */
const AMPLE_BYTES = 2 ** 38;

let isLimited: boolean | undefined;

/** Only Linux enforces such a limit. */
export function isAddressSpaceLimited(): boolean {
  try {
    isLimited ??= process.platform === "linux" && limitIn(readFileSync("/proc/self/limits", "utf8")) < AMPLE_BYTES;
  } catch {
    isLimited = false;
  }
  return isLimited;
}

function limitIn(limits: string): number {
  const label = "Max address space";
  return Number.parseInt(limits.slice(limits.indexOf(label) + label.length), 10);
}

/** Runs this program again with bounds checks in place of guard pages, if it needs that, and gives its exit code. */
export function rerunWithinLimit(): number | undefined {
  const { execArgv, execPath, argv, env } = process;
  if (!isAddressSpaceLimited() || !process.allowedNodeEnvironmentFlags.has(WITHOUT_GUARD_PAGES)) return undefined;
  if (execArgv.includes(WITHOUT_GUARD_PAGES) || env.NODE_OPTIONS?.includes(WITHOUT_GUARD_PAGES)) return undefined;
  const { status, signal } = spawnSync(execPath, [WITHOUT_GUARD_PAGES, ...execArgv, ...argv.slice(1)], {
    stdio: "inherit",
  });
  return signal ? 128 + constants.signals[signal] : (status ?? undefined);
}
