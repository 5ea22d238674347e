import { NONE } from './frames.ts';

/** The frame of each page, by dense page id. It grows as a streamed trace meets new pages. */
export class PageTable {
  frameOf = new Int32Array(0);

  /** Makes room for ids below `pageCount`. */
  reserve(pageCount: number): void {
    if (pageCount <= this.frameOf.length) return;
    const grown = new Int32Array(Math.max(pageCount, 2 * this.frameOf.length)).fill(NONE);
    grown.set(this.frameOf);
    this.frameOf = grown;
  }
}
