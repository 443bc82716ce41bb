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
  /**
   * Keeps what has been compiled so far, unless a cache was used that came from a run with about as many findings: the
   * more there are, the more of the code has run. A failure costs only the next run's speed.
   */
  saveCache(findingCount: number): void;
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

/** A run with 4 to this power findings has run nearly all that any run does. */
const HIGHEST_GRADE = 5;
const GRADE_BYTES = 8;
const gradeOf = (findingCount: number): number => Math.min(HIGHEST_GRADE, Math.ceil(Math.log2(findingCount + 1) / 2));

/** A grade, in a word of its own so that the bytecode after it is aligned. */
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

function writeCache(path: string, stamp: Buffer, grade: number, script: Script): void {
  const temporary = `${path}.${process.pid}.cache`;
  try {
    accessSync(dirname(path), constants.W_OK);
    try {
      const copy = [stamp, Buffer.alloc(GRADE_BYTES, grade), script.createCachedData()];
      writeFileSync(temporary, Buffer.concat([...copy, ...copy]));
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // A read-only install goes without.
  }
}

/** Runs a bundle that is ASCII and one function of `module`, `require` and `__filename`. */
export function loadBundle<Exports>(
  path: string,
  cacheName: string,
  load: (name: string) => unknown,
): CachedBundle<Exports> {
  const { size, ctimeMs } = statSync(path);
  const stamp = Buffer.from(Float64Array.of(size, ctimeMs).buffer);
  const usesCache = !process.env.NODE_DISABLE_COMPILE_CACHE;
  const cachePath = `${path}.${cacheName}-${process.version}-${process.platform}-${process.arch}.cache`;
  const stored = usesCache ? readCache(cachePath, stamp) : undefined;
  const cachedData = stored?.subarray(GRADE_BYTES);
  const script = new Script(readFileSync(path, "latin1"), { filename: path, cachedData });
  const module = { exports: {} };
  script.runInThisContext()(module, load, path);
  return {
    exports: module.exports as Exports,
    saveCache(findingCount) {
      const grade = gradeOf(findingCount);
      const storedGrade = script.cachedDataRejected ? -1 : (stored?.[0] ?? -1);
      if (usesCache && grade > storedGrade) writeCache(cachePath, stamp, grade, script);
    },
  };
}
