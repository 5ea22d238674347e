import { NONE } from '../hardware/frames.ts';
import type { Trace } from '../input/trace.ts';
import { Pager, type PagerSettings } from '../kernel/pager.ts';

export interface Parting {
  /** Of the reference, from 0. */
  index: number;
  /** The pages that each run gave up there. */
  evicted: string[][];
}

/**
 * The first reference after which two runs hold different pages, or null if there is none in the whole trace.
 * It looks through the frames at every fault, so it is meant for a memory small enough to draw.
 */
export function firstParting(trace: Trace, one: PagerSettings, other: PagerSettings): Parting | null {
  const pagers = [one, other].map((settings) => new Pager(settings, { future: trace }));
  const [first, second] = pagers;
  for (const { pageTable } of pagers) pageTable.reserve(trace.pageCount);
  const lacks = ({ pageTable }: Pager, page: number): boolean =>
    page !== NONE && pageTable.frameOf[page] === NONE;
  const lackedBySecond = (page: number): boolean => lacks(second, page);
  const heldByBoth = first.frames.page.slice();

  for (let index = 0; index < trace.pages.length; index++) {
    const faults = lacks(first, trace.pages[index]);
    const count = first.residentCount;
    first.run(trace, index, index + 1);
    second.run(trace, index, index + 1);
    // A hit changes memory only by letting pages go.
    if (!faults && first.residentCount === count && second.residentCount === count) continue;
    if (first.residentCount !== second.residentCount || first.frames.page.some(lackedBySecond)) {
      const evictedBy = (pager: Pager): string[] =>
        [...heldByBoth].filter((page) => lacks(pager, page)).map((page) => trace.names[page]);
      return { index, evicted: pagers.map(evictedBy) };
    }
    heldByBoth.set(first.frames.page);
  }
  return null;
}
