// Compiling the command takes longer than checking a small file, so V8's bytecode is kept between runs. It lies beside
// the bundle, where only someone who could change the code anyway can change it. V8 tells two sources apart only by
// their length, so the cache starts with the bundle's size and time of change.
//
// V8 does not verify the bytecode either, and damage there crashes the process. So it is stored twice, and each copy is
// the other's checksum: comparing them is a `memcmp`, where a hash would first have to load `node:crypto` or `node:zlib`.
import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";

export interface CachedBundle<Exports> {
  readonly exports: Exports;
  /** Keeps what has been compiled so far, unless a cache was used. A failure costs only the next run's speed. */
  saveCache(): void;
}

/** The second copy passes through a buffer of this size, since fresh memory costs more than the reading. */
const COMPARED_AT_ONCE = 1 << 16;

/** The first half of a file, if the second equals it. */
function readVerified(descriptor: number): Buffer | undefined {
  const half = Buffer.allocUnsafeSlow(fstatSync(descriptor).size >>> 1);
  if (readSync(descriptor, half) !== half.length) return undefined;
  const piece = Buffer.allocUnsafeSlow(COMPARED_AT_ONCE);
  for (let at = 0; at < half.length; at += piece.length) {
    if (!piece.subarray(0, readSync(descriptor, piece)).equals(half.subarray(at, at + piece.length))) return undefined;
  }
  return half;
}

function readCache(path: string, stamp: Buffer): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const stored = readVerified(descriptor);
    return stored?.subarray(0, stamp.length).equals(stamp) ? stored.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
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
