import { expect, it } from 'vitest';
import { generateWorkload, WORKLOADS, type WorkloadSpec } from './workloads.ts';

const pagesOf = (spec: WorkloadSpec) => [...generateWorkload(spec).pages];
const shareOf = (values: Iterable<number>, test: (value: number) => boolean) =>
  [...values].filter(test).length / [...values].length;

it.each(WORKLOADS)('$name repeats for a seed, and stays within its pages', ({ name: kind }) => {
  const spec = { kind, length: 3000, seed: 7, options: { pages: 25 } };
  expect(pagesOf(spec)).toEqual(pagesOf(spec));
  expect(Math.max(...pagesOf(spec))).toBe(24);
});

it('loops and scans in order', () => {
  expect(pagesOf({ kind: 'loop', length: 6, options: { pages: 3 } })).toEqual([0, 1, 2, 0, 1, 2]);
  expect(pagesOf({ kind: 'scan', length: 6, options: { pages: 3 } })).toEqual([0, 0, 1, 1, 2, 2]);
});

it('sends 80% of references to 20% of pages, and writes as often as asked', () => {
  const { pages, writes } = generateWorkload({ kind: 'hot-cold', length: 50_000, options: { writes: 0.3 } });
  expect(shareOf(pages, (page) => page < 20)).toBeCloseTo(0.8, 1.7);
  expect(shareOf(writes, Boolean)).toBeCloseTo(0.3, 1.7);
});

it('follows Zipf’s law', () => {
  const pages = pagesOf({ kind: 'zipf', length: 50_000, options: { pages: 3, exponent: 1 } });
  for (const [page, share] of [6 / 11, 3 / 11, 2 / 11].entries()) {
    expect(shareOf(pages, (drawn) => drawn === page)).toBeCloseTo(share, 1.7);
  }
});

it('moves to new pages with each phase', () => {
  const pages = pagesOf({ kind: 'phases', length: 200, options: { locality: 3, phaseLength: 100 } });
  expect([new Set(pages.slice(0, 100)), new Set(pages.slice(100))]).toEqual([
    new Set([0, 1, 2]),
    new Set([3, 4, 5]),
  ]);
});

it('strays from the locality as often as asked', () => {
  const options = { pages: 10_000, phaseLength: 50_000, strays: 0.1 };
  expect(shareOf(pagesOf({ kind: 'phases', length: 50_000, options }), (page) => page >= 10)).toBeCloseTo(
    0.1,
    1.7,
  );
});
