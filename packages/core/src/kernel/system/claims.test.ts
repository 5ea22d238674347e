import { expect, test } from 'vitest';
import { copiesOf, multiprogrammingCurve } from '../../analysis/multiprogramming.ts';
import { SUSPENSION_CRITERIA } from '../../policies/suspension.ts';
import type { ProcessSpec, SystemScenario } from './scenario.ts';
import { runSystem } from './simulate.ts';

type Settings = SystemScenario['settings'];

const workload = (kind: string, options: Settings, length = 5000): ProcessSpec => ({
  workload: { kind, options, length },
});
const skewed = workload('zipf', { pages: 100, exponent: 1.2, writes: 0.3 });
const run = (policy: string, process: ProcessSpec, settings: Settings = {}) =>
  runSystem({ policy, frames: 32, processes: [process], settings }).totals;

test('a page buffer takes FIFO most of the way to LRU in disk reads, with the same memory', () => {
  const [fifo, lru] = [run('fifo', skewed).diskReads, run('lru', skewed).diskReads];
  expect(run('fifo', skewed, { bufferFrames: 12 }).diskReads).toBeLessThan((fifo + lru) / 2);
});

test('clustered writes keep the disk less busy than writes on demand', () => {
  const diskTime = (cleaning: string) => {
    const { diskUse, elapsedNs } = run('fifo', skewed, { bufferFrames: 8, cleaning });
    return diskUse * elapsedNs;
  };
  expect(diskTime('page-buffer')).toBeLessThan(0.85 * diskTime('demand'));
});

test('precleaning writes more pages, since some are modified again', () => {
  const precleaned = run('lru', skewed, { cleaning: 'precleaning', cleanEvery: 20, writeBatch: 16 });
  const onDemand = run('lru', skewed);
  expect(precleaned.writeBacks).toBeGreaterThan(onDemand.writeBacks);
  expect(precleaned.diskWrites).toBeLessThan(onDemand.diskWrites);
});

test('prepaging pays on a scan, and wastes its reads on scattered references', () => {
  const prepaging = { fetch: 'prepaging', prefetch: 3 };
  const scan = workload('scan', { pages: 100 });
  expect(run('lru', scan, prepaging)).toMatchObject({ faults: 25, prefetchedUsed: 75, prefetchedWasted: 0 });
  expect(run('lru', scan, prepaging).elapsedNs).toBeLessThan(run('lru', scan).elapsedNs);
  const scattered = workload('zipf', { pages: 2000, exponent: 0 });
  expect(run('lru', scattered, prepaging).elapsedNs).toBeGreaterThan(run('lru', scattered).elapsedNs);
});

test('local scope shields a process from a greedy neighbour', () => {
  const processes = [workload('loop', { pages: 6 }), workload('loop', { pages: 500 })];
  const faults = (settings: Settings) =>
    runSystem({ policy: 'lru', frames: 16, processes, settings: { ...settings, blocking: false } }).totals
      .processes[0].faults;
  expect(faults({ allocation: 'fixed' })).toBe(6);
  expect(faults({ scope: 'global' })).toBe(6 * 50);
});

test('re-evaluation moves frames to the process that needs them', () => {
  const processes = [workload('loop', { pages: 3 }, 50_000), workload('loop', { pages: 12 })];
  const faults = (settings: Settings) =>
    runSystem({ policy: 'lru', frames: 16, processes, settings }).totals.faults;
  expect(faults({ scope: 'local' })).toBeLessThan(faults({ allocation: 'fixed' }) / 10);
});

const crowd = (suspend: string) =>
  multiprogrammingCurve({
    policy: 'clock',
    frames: 48,
    settings: { suspend, window: 100, seekNs: 4000, transferNs: 1000 },
    processes: copiesOf(workload('hot-cold', { pages: 200, hotPages: 0.05, hotReferences: 0.99 }, 3000), 10),
  }).map(({ processorUse }) => processorUse);

test('processor use rises with the multiprogramming level, then collapses', () => {
  const use = crowd('none');
  expect(use[2]).toBeGreaterThan(use[0] + 0.1);
  expect(use[9]).toBeLessThan(use[2] / 3);
});

test.each(SUSPENSION_CRITERIA)('load control prevents the collapse: %s', (criterion) => {
  const use = crowd(criterion);
  expect(use[9]).toBeGreaterThan(0.8 * Math.max(...use));
});
