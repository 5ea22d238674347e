export interface Percentiles {
  p50: number;
  p95: number;
  p99: number;
  max: number;
}

export function percentiles(values: number[]): Percentiles {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share: number): number => Math.round(sorted[Math.ceil(share * sorted.length) - 1] * 10) / 10;
  return { p50: at(0.5), p95: at(0.95), p99: at(0.99), max: at(1) };
}

/** Starts the work of each, and gives the time that each took from the common start. */
export function timeEach<T>(items: T[], work: (item: T) => Promise<unknown>): Promise<number[]> {
  const start = performance.now();
  return Promise.all(items.map((item) => work(item).then(() => performance.now() - start)));
}

/** A thousand at a time, as the largest halls arrive. */
export async function inWaves<T, Result>(items: T[], work: (item: T) => Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < items.length; start += 1000) {
    results.push(...(await Promise.all(items.slice(start, start + 1000).map(work))));
  }
  return results;
}
