import { usageError } from "../errors.js";
import type { Invocation } from "./invocation.js";

export async function interactive(_invocation: Invocation): Promise<void> {
  throw usageError("--interactive is not available");
}
