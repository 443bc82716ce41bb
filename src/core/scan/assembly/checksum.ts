// AssemblyScript.
// biome-ignore-all lint/correctness/noPrecisionLoss: integer literals have 64 bits in AssemblyScript

function mix(sum: u64, value: u64): u64 {
  return rotl((sum ^ value) * 0x1e3779b97f4a7c15, 29);
}

/** Fletcher's two sums, in four lanes: the first sees any changed bit, and the second sees bytes that moved. */
export function checksum(start: usize, length: usize): u32 {
  let plain = i32x4.splat(0);
  let weighted = i32x4.splat(0);
  let at = start;
  for (const end = start + (length & ~63); at < end; at += 64) {
    const first = i32x4.add(plain, v128.load(at));
    const second = i32x4.add(first, v128.load(at, 16));
    const third = i32x4.add(second, v128.load(at, 32));
    plain = i32x4.add(third, v128.load(at, 48));
    weighted = i32x4.add(i32x4.add(weighted, i32x4.add(first, second)), i32x4.add(third, plain));
  }
  let sum = mix(mix(<u64>length, i64x2.extract_lane(plain, 0)), i64x2.extract_lane(plain, 1));
  sum = mix(mix(sum, i64x2.extract_lane(weighted, 0)), i64x2.extract_lane(weighted, 1));
  for (; at < start + length; at++) sum = mix(sum, load<u8>(at));
  return <u32>((sum * 0x3f58476d1ce4e5b9) >> 32);
}
