import type { TraceChunk } from '../input/trace.ts';
import { collectTrace, type TraceStream } from '../input/traces/read.ts';
import { checkSettings, Pager, type PagerSettings } from '../kernel/pager.ts';
import type { Totals } from '../kernel/step.ts';
import { lru } from '../policies/replacement/lru.ts';
import { findPolicy } from '../policies/replacement/registry.ts';
import { lruCurve } from './lru-curve.ts';

/** From this many runs of LRU, its whole curve is the cheaper way. */
const LRU_CURVE_RUNS = 8;
/** Runs share a stream only while their frame tables together stay small. */
const MAX_STREAMED_RUNS = 256;
const MAX_STREAMED_FRAMES = 2 ** 24;

export type PolicyChoice = Omit<PagerSettings, 'frames'>;

/** Each policy with each number of frames. */
export function everyRun(choices: readonly PolicyChoice[], frameCounts: readonly number[]): PagerSettings[] {
  return choices.flatMap((choice) => frameCounts.map((frames) => ({ ...choice, frames })));
}

export function runTrace(trace: TraceChunk, settings: PagerSettings): Totals {
  const pager = new Pager(settings, { future: trace });
  pager.run(trace);
  return pager.totals;
}

/** The totals of each run, in order. `onProgress` hears how many are done. */
export function compareRuns(
  trace: TraceChunk,
  runs: readonly PagerSettings[],
  onProgress?: (done: number) => void,
): Totals[] {
  runs.forEach(checkSettings);
  const curve = runs.filter(isLru).length >= LRU_CURVE_RUNS ? lruCurve(trace) : undefined;
  return runs.map((run, index) => {
    onProgress?.(index);
    return curve && isLru(run) ? curve(run.frames) : runTrace(trace, run);
  });
}

/** As `compareRuns`, but holds the trace in memory only for OPT or for very many runs. */
export async function compareStreamed(
  stream: TraceStream,
  runs: readonly PagerSettings[],
  onProgress?: (done: number) => void,
): Promise<Totals[]> {
  runs.forEach(checkSettings);
  if (!canStream(runs)) return compareRuns(await collectTrace(stream), runs, onProgress);
  const pagers = runs.map((run) => new Pager(run));
  for await (const chunk of stream.chunks) for (const pager of pagers) pager.run(chunk);
  return pagers.map((pager) => pager.totals);
}

function canStream(runs: readonly PagerSettings[]): boolean {
  return (
    runs.length <= MAX_STREAMED_RUNS &&
    runs.reduce((sum, { frames }) => sum + frames, 0) <= MAX_STREAMED_FRAMES &&
    !runs.some(({ policy }) => findPolicy(policy).needsFuture)
  );
}

function isLru({ policy }: PagerSettings): boolean {
  return findPolicy(policy) === lru;
}
