import { statSync } from "node:fs";
import { systemPath } from "../../system/paths.js";
import { type Stamp, stampOf } from "../../system/read.js";

function stampAt(key: string): Stamp {
  try {
    const stats = statSync(systemPath(key), { throwIfNoEntry: false });
    // Of a folder, such as `.git`, only its presence matters.
    return stats?.isFile() ? `${stampOf(stats)}:${stats.ctimeMs}` : String(stats !== undefined);
  } catch {
    return "unreadable";
  }
}

/**
 * Tells whether any of some files has come, gone or changed. It asks the file system, since not every editor watches
 * files, and none watches outside its workspace.
 */
export class WatchedFiles {
  private stamps = new Map<string, Stamp>();
  /** A file that is read again keeps the stamp from before that read, so a change during the read is not missed. */
  private earlierStamps = new Map<string, Stamp>();

  get size(): number {
    return this.stamps.size;
  }

  add(key: string): void {
    if (!this.stamps.has(key)) this.stamps.set(key, this.earlierStamps.get(key) ?? stampAt(key));
  }

  /** Whether there was a change since the last call. */
  poll(): boolean {
    let hasChanged = false;
    for (const [key, known] of this.stamps) {
      const stamp = stampAt(key);
      hasChanged ||= stamp !== known;
      this.stamps.set(key, stamp);
    }
    return hasChanged;
  }

  clear(): void {
    this.earlierStamps = this.stamps;
    this.stamps = new Map();
  }
}
