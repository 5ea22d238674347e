import type { Fit } from '../policies/placement.ts';
import type { Placement, PlacementStep } from './segment-memory.ts';
import { formatShare } from './system/words.ts';

export function fitLabel(fit: string): string {
  return `${fit[0].toUpperCase()}${fit.slice(1)} fit`;
}

export function describeRequest({ outcome, segment, size }: PlacementStep): string {
  return outcome === 'freed' ? `Free ${segment}` : `Place ${segment}, of size ${size}`;
}

/** The address of each segment under each fit, then what is left. Header first. */
export function placementTable(placements: Partial<Record<Fit, Placement>>): (string | number)[][] {
  const runs = Object.values(placements);
  const ends = runs.map(({ initial, steps }) => steps.at(-1) ?? initial);
  const addressOf = ({ start, outcome }: PlacementStep): string | number =>
    start ?? (outcome === 'freed' ? 'not placed' : 'no room');
  return [
    ['Request', ...Object.keys(placements).map(fitLabel)],
    ...runs[0].steps.map((step, index) => [
      describeRequest(step),
      ...runs.map(({ steps }) => addressOf(steps[index])),
    ]),
    ['Requests refused', ...runs.map(({ refused }) => refused)],
    ['Free at the end', ...ends.map(({ free }) => free)],
    ['Largest hole', ...ends.map(({ largestHole }) => largestHole)],
    ['Fragmentation', ...ends.map(({ fragmentation }) => formatShare(fragmentation))],
  ];
}
