import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { references, SEEDED } from '../../test/arbitraries.ts';
import { parseReferences } from '../input/references.ts';
import { toTrace } from '../input/trace.ts';
import { openTrace } from '../input/traces/read.ts';
import { generateWorkload } from '../input/workloads.ts';
import { simulate } from '../kernel/simulate.ts';
import { POLICIES } from '../policies/replacement/registry.ts';
import { findAnomalies, searchForAnomaly } from './belady.ts';
import { compareRuns, compareStreamed, everyRun, runTrace } from './compare.ts';
import { lruCurve } from './lru-curve.ts';
import { firstParting } from './parting.ts';

const long = generateWorkload({ kind: 'zipf', length: 40_000, options: { pages: 300, writes: 0.3 } });

describe('LRU’s one-pass curve', () => {
  it('has the totals of a run with each number of frames', async () => {
    await fc.assert(
      fc.property(references, fc.integer({ min: 1, max: 11 }), (list, frames) => {
        const trace = toTrace(list, ['never-used']);
        expect(lruCurve(trace)(frames)).toEqual(runTrace(trace, { policy: 'lru', frames }));
      }),
      SEEDED,
    );
  });

  it('holds on a long trace', () => {
    const runs = everyRun([{ policy: 'lru' }], [1, 2, 3, 33, 100, 299, 300, 301]);
    expect(compareRuns(long, runs)).toEqual(runs.map((run) => runTrace(long, run)));
  });
});

it.each([
  ['streamed', POLICIES.filter((policy) => !policy.needsFuture)],
  ['held for OPT', POLICIES],
])('a trace that arrives in pieces and is %s gives the totals of the whole', async (_how, policies) => {
  const lines = Array.from(
    long.pages,
    (page, index) => `${'ls'[long.writes[index]]} 0x${page.toString(16)}000\n`,
  );
  const pieces = Array.from({ length: 40 }, (_, at) =>
    Buffer.from(lines.slice(1000 * at, 1000 * at + 1000).join('')),
  );
  const runs = everyRun(
    policies.map(({ name }) => ({ policy: name })),
    [70, 260],
  );
  expect(await compareStreamed(await openTrace(pieces), runs)).toEqual(compareRuns(long, runs));
});

describe('Belady’s anomaly', () => {
  it('is where a curve rises', () => {
    const curve = [12, 12, 9, 10, 5].map((faults, index) => ({ frames: index + 1, faults }));
    expect(findAnomalies(curve)).toEqual([{ frames: 3, faults: 9, moreFrames: 4, moreFaults: 10 }]);
  });

  it.each([3, 4, 6])('is found for FIFO with %i frames', (frames) => {
    const refs = searchForAnomaly({ policy: 'fifo' }, frames)?.refs ?? '';
    const faultsWith = (count: number) => simulate({ policy: 'fifo', frames: count, refs }).totals.faults;
    expect(faultsWith(frames + 1)).toBeGreaterThan(faultsWith(frames));
  });

  it('is not found for LRU', () => {
    expect(searchForAnomaly({ policy: 'lru' }, 3)).toBeNull();
  });
});

describe('two policies part', () => {
  const LECTURE = '2 3 2 1 5 2 4 5 3 2 5 2';
  const parting = (refs: string, one: string, other: string) =>
    firstParting(toTrace(parseReferences(refs)), { policy: one, frames: 3 }, { policy: other, frames: 3 });

  it('where Stallings’s figure shows it', () => {
    expect(parting(LECTURE, 'fifo', 'clock')).toEqual({ index: 10, evicted: [['2'], ['4']] });
    expect(parting(LECTURE, 'clock', 'second-chance')).toBeNull();
  });

  it('however late that is', () => {
    expect(parting('2 '.repeat(5000) + LECTURE, 'fifo', 'clock')?.index).toBe(5010);
  });

  it('on a hit, if one lets a page go', () => {
    const windowed = { policy: 'working-set', frames: 3, options: { window: 2 } };
    expect(firstParting(toTrace(parseReferences('1 2 2 2')), { policy: 'lru', frames: 3 }, windowed)).toEqual(
      {
        index: 2,
        evicted: [[], ['1']],
      },
    );
  });
});
