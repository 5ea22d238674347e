import type { MemoryState, Step } from '../kernel/step.ts';

/** The index of the first step after which two runs of one string hold different pages, or null if none does. */
export function firstParting(one: { steps: Step[] }, other: { steps: Step[] }): number | null {
  const index = one.steps.findIndex(
    ({ after }, at) => residentPages(after) !== residentPages(other.steps[at].after),
  );
  return index < 0 ? null : index;
}

function residentPages({ frames }: MemoryState): string {
  return frames
    .flatMap((frame) => frame?.page ?? [])
    .sort()
    .join(' ');
}
