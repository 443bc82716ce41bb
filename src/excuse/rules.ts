import type { Hit } from "./hit.js";

/** The name of the first context rule that takes the hit for no typo. `--show-skipped` prints it. */
export function excusingRule(hit: Hit): string | undefined {
  return hit.escape ? "escape" : undefined;
}
