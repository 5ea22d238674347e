import type { TraceChunk } from '../input/trace.ts';
import { Pager, type PagerSettings } from '../kernel/pager.ts';

export interface TimelinePoint {
  /** How many references have been made. */
  time: number;
  /** The size of the resident set at that time. */
  resident: number;
  /** Faults a reference since the previous point. */
  faultRate: number;
}

/** A run seen at up to `points` evenly spaced times: how PFF or the working set follows a change of locality. */
export function residentSetOverTime(
  trace: TraceChunk,
  settings: PagerSettings,
  points: number,
): TimelinePoint[] {
  const { length } = trace.pages;
  const stride = Math.ceil(length / points);
  const pager = new Pager(settings, { future: trace });
  const timeline: TimelinePoint[] = [];
  for (let from = 0; from < length; from += stride) {
    const time = Math.min(length, from + stride);
    const earlierFaults = pager.totals.faults;
    pager.run(trace, from, time);
    timeline.push({
      time,
      resident: pager.residentCount,
      faultRate: (pager.totals.faults - earlierFaults) / (time - from),
    });
  }
  return timeline;
}
