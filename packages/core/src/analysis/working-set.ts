import type { TraceChunk } from '../input/trace.ts';

// Times count from 1, as in the lecture: W(t, Δ) holds the pages of references t − Δ + 1 to t.

/** The page ids in W(t, Δ), least recently used first. */
export function workingSetAt({ pages }: TraceChunk, time: number, window: number): number[] {
  const latestFirst = pages.slice(Math.max(0, time - window), time).reverse();
  return [...new Set(latestFirst)].reverse();
}

/** |W(t, Δ)| for a fixed Δ; entry i is for t = i + 1. */
export function sizesOverTime({ pages, pageCount }: TraceChunk, window: number): Int32Array {
  const inWindow = new Int32Array(pageCount);
  let size = 0;
  return pages.map((page, index) => {
    if (inWindow[page]++ === 0) size++;
    if (index >= window && --inWindow[pages[index - window]] === 0) size--;
    return size;
  });
}

/** |W(t, Δ)| for a fixed t; entry i is for Δ = i + 1, up to Δ = t. */
export function sizesByWindow({ pages, pageCount }: TraceChunk, time: number): Int32Array {
  const seen = new Uint8Array(pageCount);
  let size = 0;
  return pages
    .slice(0, time)
    .reverse()
    .map((page) => {
      size += 1 - seen[page];
      seen[page] = 1;
      return size;
    });
}

export interface WindowPoint {
  window: number;
  /** |W(t, Δ)| averaged over all t. */
  meanSize: number;
  /** The faults of the working-set policy with this window and frames enough. */
  faults: number;
}

/** The trade-off between memory and faults, for any number of windows from one pass (Denning and Schwartz). */
export function workingSetCurve({ pages, pageCount }: TraceChunk, windows: readonly number[]): WindowPoint[] {
  const { length } = pages;
  const longest = Math.min(
    length,
    windows.reduce((one, other) => Math.max(one, other), 0),
  );
  // A reference keeps its page in the set for Δ instants, or until the page's next use or the trace's end.
  const reusedAfter = new Int32Array(longest + 2);
  const endsAfter = new Int32Array(longest + 2);
  const lastIndex = new Int32Array(pageCount).fill(-1);
  for (let index = 0; index < length; index++) {
    const previous = lastIndex[pages[index]];
    if (previous >= 0) reusedAfter[Math.min(index - previous, longest + 1)]++;
    lastIndex[pages[index]] = index;
  }
  for (const index of lastIndex) if (index >= 0) endsAfter[Math.min(length - index, longest + 1)]++;

  const points = new Map<number, WindowPoint>();
  let reached = 0;
  let faults = length;
  let stillHeld = length;
  let totalSize = 0;
  for (const window of windows.toSorted((a, b) => a - b)) {
    while (reached < Math.min(window, longest)) {
      reached++;
      totalSize += stillHeld;
      faults -= reusedAfter[reached];
      stillHeld -= reusedAfter[reached] + endsAfter[reached];
    }
    points.set(window, { window, meanSize: totalSize / length, faults });
  }
  return windows.flatMap((window) => points.get(window) ?? []);
}
