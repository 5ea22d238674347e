import type { TraceChunk } from '../input/trace.ts';
import type { Totals } from '../kernel/step.ts';

const ABSENT = -1;

/**
 * LRU's stack: the depth of a page is 1 plus the number of other pages used since it was. Each page holds a slot
 * in order of last use, and a Fenwick tree counts the slots that are taken.
 */
class LruStack {
  private readonly slotOf: Int32Array;
  private readonly pageIn: Int32Array;
  private readonly tree: Int32Array;
  private nextSlot = 1;
  size = 0;

  constructor(pageCount: number) {
    this.slotOf = new Int32Array(pageCount).fill(ABSENT);
    this.pageIn = new Int32Array(4 * pageCount + 64).fill(ABSENT);
    this.tree = new Int32Array(this.pageIn.length);
  }

  /** ABSENT for a page that was never used. */
  depthOf(page: number): number {
    if (this.slotOf[page] === ABSENT) return ABSENT;
    let older = 0;
    for (let slot = this.slotOf[page] - 1; slot > 0; slot &= slot - 1) older += this.tree[slot];
    return this.size - older;
  }

  moveToTop(page: number): void {
    if (this.slotOf[page] === ABSENT) this.size++;
    else this.mark(this.slotOf[page], ABSENT);
    if (this.nextSlot === this.pageIn.length) this.compact();
    this.mark(this.nextSlot++, page);
  }

  private mark(slot: number, page: number): void {
    const { tree } = this;
    const change = page === ABSENT ? -1 : 1;
    this.pageIn[slot] = page;
    if (page !== ABSENT) this.slotOf[page] = slot;
    for (let node = slot; node < tree.length; node += node & -node) tree[node] += change;
  }

  private compact(): void {
    const pages = this.pageIn.filter((page) => page !== ABSENT);
    this.pageIn.fill(ABSENT);
    this.tree.fill(0);
    this.nextSlot = 1;
    for (const page of pages) this.mark(this.nextSlot++, page);
  }
}

/**
 * LRU's totals for every number of frames, from one pass over the trace (Mattson's stack algorithm).
 * A reference at depth d faults with fewer than d frames.
 */
export function lruCurve({ pages, writes, pageCount }: TraceChunk): (frames: number) => Totals {
  const stack = new LruStack(pageCount);
  /** The fewest frames with which each page is in memory and modified. */
  const modifiedFrom = new Int32Array(pageCount).fill(pageCount + 1);
  // Entry n is the change from n − 1 frames to n.
  const hits = new Int32Array(pageCount + 1);
  const writeBacks = new Int32Array(pageCount + 1);

  function countEvictions(page: number, depth: number): void {
    if (modifiedFrom[page] >= depth) return;
    writeBacks[modifiedFrom[page]]++;
    writeBacks[depth]--;
    modifiedFrom[page] = depth;
  }

  for (let index = 0; index < pages.length; index++) {
    const page = pages[index];
    const depth = index > 0 && pages[index - 1] === page ? 1 : stack.depthOf(page);
    if (depth !== ABSENT) hits[depth]++;
    if (depth !== 1) stack.moveToTop(page);
    countEvictions(page, depth);
    if (writes[index] === 1) modifiedFrom[page] = 1;
  }
  for (let page = 0; page < pageCount; page++) countEvictions(page, stack.depthOf(page));
  for (let frames = 1; frames <= pageCount; frames++) {
    hits[frames] += hits[frames - 1];
    writeBacks[frames] += writeBacks[frames - 1];
  }

  return (frames) => {
    const useful = Math.min(frames, stack.size);
    const faults = pages.length - hits[useful];
    return {
      references: pages.length,
      hits: hits[useful],
      faults,
      replacements: faults - useful,
      writeBacks: writeBacks[useful],
    };
  };
}
