import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { references, SEEDED } from '../../test/arbitraries.ts';
import { parseReferences } from '../input/references.ts';
import { toTrace } from '../input/trace.ts';
import { generateWorkload } from '../input/workloads.ts';
import { simulate } from '../kernel/simulate.ts';
import { runTrace } from './compare.ts';
import { residentSetOverTime } from './timeline.ts';
import { sizesByWindow, sizesOverTime, workingSetAt, workingSetCurve } from './working-set.ts';

it.each([
  [
    2,
    '24 | 15 24 | 15 18 | 18 23 | 23 24 | 17 24 | 17 18 | 18 24 | 18 24 | 17 18 | 17 | 15 17 | 15 24 | 17 24 | 17 24 | 18 24',
  ],
  [
    3,
    '24 | 15 24 | 15 18 24 | 15 18 23 | 18 23 24 | 17 23 24 | 17 18 24 | 17 18 24 | 18 24 | 17 18 24 | 17 18 | 15 17 | 15 17 24 | 15 17 24 | 17 24 | 17 18 24',
  ],
  [
    4,
    '24 | 15 24 | 15 18 24 | 15 18 23 24 | 15 18 23 24 | 17 18 23 24 | 17 18 23 24 | 17 18 24 | 17 18 24 | 17 18 24 | 17 18 24 | 15 17 18 | 15 17 24 | 15 17 24 | 15 17 24 | 17 18 24',
  ],
  [
    5,
    '24 | 15 24 | 15 18 24 | 15 18 23 24 | 15 18 23 24 | 15 17 18 23 24 | 17 18 23 24 | 17 18 23 24 | 17 18 24 | 17 18 24 | 17 18 24 | 15 17 18 24 | 15 17 18 24 | 15 17 24 | 15 17 24 | 15 17 18 24',
  ],
])('gives the working sets of Stallings, ch. 8, for a window of %i', (window, expected) => {
  const refs = '24 15 18 23 24 17 18 24 18 17 17 15 24 17 24 18';
  const trace = toTrace(parseReferences(refs));
  const print = (sets: string[][]) => sets.map((set) => set.sort().join(' ')).join(' | ');
  const { steps } = simulate({ policy: 'working-set', options: { window }, frames: window, refs });
  expect(print(steps.map(({ time }) => workingSetAt(trace, time, window).map((id) => trace.names[id])))).toBe(
    expected,
  );
  expect(print(steps.map(({ after }) => after.frames.flatMap((frame) => frame?.page ?? [])))).toBe(expected);
});

it('W(t, Δ + 1) contains W(t, Δ), and every curve agrees with the sets', async () => {
  await fc.assert(
    fc.property(references, fc.integer({ min: 1, max: 70 }), fc.nat(), (list, window, draw) => {
      const trace = toTrace(list);
      const time = 1 + (draw % list.length);
      const sizes = list.map((_, index) => workingSetAt(trace, index + 1, window).length);
      const { faults } = runTrace(trace, { policy: 'working-set', options: { window }, frames: window });
      const meanSize = sizes.reduce((sum, size) => sum + size) / list.length;

      expect(workingSetAt(trace, time, window + 1)).toEqual(
        expect.arrayContaining(workingSetAt(trace, time, window)),
      );
      expect([...sizesOverTime(trace, window)]).toEqual(sizes);
      expect(sizesByWindow(trace, time)[Math.min(window, time) - 1]).toBe(sizes[time - 1]);
      expect(workingSetCurve(trace, [window, 3])[0]).toEqual({ window, meanSize, faults });
    }),
    SEEDED,
  );
});

it('PFF swells between localities, and VSWS comes back down sooner', () => {
  const trace = generateWorkload({
    kind: 'phases',
    length: 3000,
    options: { locality: 10, phaseLength: 1000 },
  });
  const sizes = (policy: string, options: Record<string, string | number>) =>
    residentSetOverTime(trace, { policy, options, frames: 100 }, 3000).map(({ resident }) => resident);
  const pff = sizes('pff', { variant: 'interval', threshold: 100 });
  const vsws = sizes('vsws', { minInterval: 100, maxInterval: 200, faults: 5 });
  expect([pff[999], pff[1500], pff[2000]]).toEqual([10, 20, 11]);
  expect([vsws[999], vsws[1500]]).toEqual([10, 10]);

  const estimated = sizes('pff', { alpha: 0.5, min: 0.01, max: 0.05 });
  expect(Math.max(...estimated.slice(1000, 1200))).toBeGreaterThan(1.5 * estimated[999]);
});
