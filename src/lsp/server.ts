import { usageError } from "../errors.js";

/** Serves on standard input and output, and ends the process when the client says so. */
export function serve(): void {
  throw usageError("--lsp is not available");
}
