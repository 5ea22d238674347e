/** Every page that will be referenced, in order, as dense ids below `pageCount`. */
export interface Future {
  pages: Int32Array;
  pageCount: number;
}

/** Stands for the index of a reference that never comes. */
export const NEVER = 0x7fffffff;

/** For each reference the index of the next one to the same page, and for each page the index of its first. */
export function indexUses({ pages, pageCount }: Future): { next: Int32Array; first: Int32Array } {
  const next = new Int32Array(pages.length);
  const first = new Int32Array(pageCount).fill(NEVER);
  for (let index = pages.length - 1; index >= 0; index--) {
    const page = pages[index];
    next[index] = first[page];
    first[page] = index;
  }
  return { next, first };
}
