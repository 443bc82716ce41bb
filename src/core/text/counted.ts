/** A count with its noun: `1 file`, `1,024 files`. Give `plural` where it is not the noun with an `s`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(?:\d{3})+$)/g, ",")} ${count === 1 ? noun : plural}`;
}
