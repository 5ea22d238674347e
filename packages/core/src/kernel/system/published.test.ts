import { expect, test } from 'vitest';
import type { SystemScenario } from './scenario.ts';
import { simulateSystem } from './simulate.ts';
import type { SystemStep } from './step.ts';

const pageTable = (table: Record<number, number>) =>
  Object.entries(table).map(([page, frame]) => ({ page, frame }));
const victims = (steps: SystemStep[]) =>
  steps.flatMap(({ events }) => events.flatMap((event) => (event.kind === 'evict' ? [event.page] : [])));

test('Operating System Concepts 10e, practice exercise 10.5: free frames come from the head of the list', () => {
  const { steps } = simulateSystem({
    policy: 'lru',
    frames: 16,
    settings: { addressBits: 12, pageSize: 256 },
    processes: [{ addresses: '0x9EF 0x111 0x700 0x0FF' }],
    initial: { frames: pageTable({ 1: 2, 2: 12, 3: 10, 5: 4, 6: 3, 8: 11, 9: 0 }), freeList: [13, 14, 15] },
  });
  expect(steps.map(({ address }) => Number(address?.physical))).toEqual([0x0ef, 0x211, 0xd00, 0xeff]);
});

test('an Argentine course exercise of 2016: LRU frames and a FIFO TLB', () => {
  const { steps, totals } = simulateSystem({
    policy: 'lru',
    frames: 4,
    settings: { tlbSize: 4, tlbPolicy: 'fifo', retryThroughTlb: false },
    processes: [{ refs: '10 11 0 3 4 11 0 3 4 11 0 3 4' }],
  });
  expect(totals).toMatchObject({ faults: 5, tlbLookups: 13, memoryAccesses: 18 });
  expect(victims(steps)).toMatchObject([{ page: '10' }]);
});

test("China's 408 exam, 2009, question 46: the time of each access", () => {
  const { steps } = simulateSystem({
    policy: 'lru',
    frames: 1024,
    settings: { allocation: 'fixed', tlbSize: 4, tlbNs: 10, memoryNs: 100, seekNs: 1e8, transferNs: 0 },
    processes: [{ addresses: '2362H 1565H 25A5H', frames: 2 }],
    initial: { frames: pageTable({ 0: 0x101, 2: 0x254 }) },
  });
  expect(steps.map(({ ns }) => ns)).toEqual([210, 100_000_220, 110]);
  expect(victims(steps)).toMatchObject([{ page: '0' }]);
  expect(Number(steps[1].address?.physical)).toBe(0x101565);
});

test('Computer Organization and Design, exercise 5.11.1: a stream of addresses through a TLB', () => {
  const { steps } = simulateSystem({
    policy: 'lru',
    frames: 16,
    settings: { tlbSize: 4 },
    processes: [{ addresses: '4669 2227 13916 34587 48870 12608 49225' }],
    initial: {
      frames: pageTable({ 0: 5, 3: 6, 4: 9, 5: 11, 7: 4, 10: 3, 11: 12 }),
      tlb: [11, 7, 3],
      freeList: [13, 14, 15],
    },
  });
  expect(steps.map(({ outcome }) => outcome).join(' ')).toBe(
    'hard-fault table-hit tlb-hit hard-fault table-hit tlb-hit hard-fault',
  );
  expect(steps.map(({ frame }) => frame)).toEqual([13, 5, 6, 14, 12, 6, 15]);
  expect(steps[6].after.tlb.map((entry) => `${entry?.page}>${entry?.frame}`).join(' ')).toBe(
    '12>15 8>14 3>6 11>12',
  );
});

test.each([
  ['local', { process: 'A', page: '5' }],
  ['global', { process: 'B', page: '3' }],
])('Modern Operating Systems, local against global replacement: %s', (scope, victim) => {
  const pages = 'A0 A1 A2 A3 A4 A5 B0 B1 B2 B3 B4 B5 B6 C1 C2 C3'.split(' ');
  const ages = [10, 7, 5, 4, 6, 3, 9, 4, 6, 2, 5, 6, 12, 3, 5, 6];
  const scenario: SystemScenario = {
    policy: 'aging',
    frames: 16,
    settings: { scope },
    processes: [{ refs: '6' }, {}, {}],
    initial: { frames: pages.map(([process, page], frame) => ({ process, page, counter: ages[frame] })) },
  };
  expect(victims(simulateSystem(scenario).steps)).toMatchObject([victim]);
});
