import { expect, test } from 'vitest';
import { effectiveAccessTime } from './access-time.ts';

const gate = {
  tlbNs: 20,
  memoryNs: 100,
  faultNs: 5000,
  tlbHitRatio: 0.95,
  faultRate: 0.1,
  dirtyFraction: 0.2,
};

test.each([
  {
    source: 'Operating System Concepts 10e, demand paging',
    machine: { memoryNs: 200, faultNs: 8_000_000, faultRate: 0.001, levels: 0, accessAfterFault: false },
    ns: 8199.8,
  },
  { source: 'GATE CS 2020, with an access after the read', machine: gate, ns: 155 },
  { source: 'GATE CS 2020, without it', machine: { ...gate, accessAfterFault: false }, ns: 154.5 },
])('gives the access time of $source', ({ machine, ns }) => {
  expect(effectiveAccessTime(machine).ns).toBe(ns);
});

test('charges a TLB miss one read for each level, and lists only paths that can happen', () => {
  expect(effectiveAccessTime({ memoryNs: 100, tlbNs: 10, tlbHitRatio: 0.5, levels: 4 })).toEqual({
    ns: 310,
    paths: [
      { outcome: 'tlb-hit', probability: 0.5, ns: 110 },
      { outcome: 'table-hit', probability: 0.5, ns: 510 },
    ],
  });
});
