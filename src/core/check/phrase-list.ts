import { SENTENCE_BYTES } from "../phrases/sentence.js";
import { characterStart } from "../text/utf8.js";
import type { Block } from "./blocks.js";
import { FindingList } from "./finding-list.js";
import type { Verdict } from "./judge.js";

const inOrder = (a: Verdict, b: Verdict): number =>
  a.hit.start - b.hit.start || Number(b.isOwn ?? false) - Number(a.isOwn ?? false) || b.hit.end - a.hit.end;

/** A phrase may start before the word that the kernel named, so its verdicts come out of order, and may overlap. */
export class PhraseList extends FindingList {
  /** In the whole text: the end of the last phrase that was reported, and where the next may start. */
  private reportedUntil = 0;
  private nextStart = 0;

  /** Of two that overlap, the earlier is kept; then the user's own, then the longer. */
  recordBlock(block: Block, verdicts: Verdict[]): void {
    const { base } = block;
    for (const verdict of verdicts.sort(inOrder)) {
      const { start, end } = verdict.hit;
      if (base + start < Math.max(this.reportedUntil, this.nextStart)) continue;
      this.record(block, verdict);
      this.nextStart = base + start + 1;
      if (!verdict.excusedBy) this.reportedUntil = base + end;
    }
    const beyondNextBlock = characterStart(block.bytes, Math.max(0, block.end - SENTENCE_BYTES));
    if (block.isLast || base + beyondNextBlock < this.nextStart) return;
    this.cursor.moveTo(block, beyondNextBlock);
    this.nextStart = base + beyondNextBlock;
  }
}
