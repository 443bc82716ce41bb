import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A file of `dist/`. */
export function assetPath(name: string): string {
  // A CommonJS bundle, which lies in that folder, has its own path in place of the URL.
  const self = import.meta.url;
  return self.startsWith("file:") ? join(fileURLToPath(self), "..", "..", "..", "dist", name) : join(self, "..", name);
}
