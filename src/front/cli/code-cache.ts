// Compiling the command takes longer than checking a small file, so V8's bytecode is kept between runs. It lies beside
// the bundle, where only someone who could change the code anyway can change it. V8 tells two sources apart only by
// their length, so the cache starts with the bundle's size and time of change.
//
// V8 does not verify the bytecode either, and damage there crashes the process. So it is stored twice, and each copy is
// the other's checksum: comparing them is one `memcmp`, where a hash would first have to load `node:crypto` or `node:zlib`.
import { accessSync, constants, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";

export interface CachedBundle<Exports> {
  readonly exports: Exports;
  /** Keeps what has been compiled so far, unless a cache was used. A failure costs only the next run's speed. */
  saveCache(): void;
}

function readCache(path: string, stamp: Buffer): Buffer | undefined {
  try {
    const stored = readFileSync(path);
    const middle = stored.length >>> 1;
    const isWhole = stored.subarray(0, middle).equals(stored.subarray(middle));
    return isWhole && stamp.equals(stored.subarray(0, stamp.length))
      ? stored.subarray(stamp.length, middle)
      : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(path: string, stamp: Buffer, script: Script): void {
  const temporary = `${path}.${process.pid}.cache`;
  try {
    accessSync(dirname(path), constants.W_OK);
    try {
      const bytecode = script.createCachedData();
      writeFileSync(temporary, Buffer.concat([stamp, bytecode, stamp, bytecode]));
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // A read-only install goes without.
  }
}

/** Runs a bundle that is ASCII and one function of `module`, `require` and `__filename`. */
export function loadBundle<Exports>(path: string, load: (name: string) => unknown): CachedBundle<Exports> {
  const { size, ctimeMs } = statSync(path);
  const stamp = Buffer.from(Float64Array.of(size, ctimeMs).buffer);
  const usesCache = !process.env.NODE_DISABLE_COMPILE_CACHE;
  const cachePath = `${path}.${process.version}-${process.platform}-${process.arch}.cache`;
  const cachedData = usesCache ? readCache(cachePath, stamp) : undefined;
  const script = new Script(readFileSync(path, "latin1"), { filename: path, cachedData });
  const module = { exports: {} };
  script.runInThisContext()(module, load, path);
  return {
    exports: module.exports as Exports,
    saveCache() {
      if (usesCache && (!cachedData || script.cachedDataRejected)) writeCache(cachePath, stamp, script);
    },
  };
}
