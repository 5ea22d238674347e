import { expect, test } from 'vitest';
import { Tlb } from './tlb.ts';

test.each([
  ['fifo', [3n, 2n]],
  ['lru', [1n, 3n]],
] as const)('a hit saves an entry under lru only: %s', (policy, pages) => {
  const tlb = new Tlb({ size: 2, policy, onSwitch: 'flush' });
  tlb.fill(1n, 0);
  tlb.fill(2n, 1);
  expect(tlb.lookUp(1n)).toBe(0);
  tlb.fill(3n, 2);
  expect(tlb.slots.map((entry) => entry?.page)).toEqual(pages);
});

test.each([
  ['flush', null],
  ['tagged', 5],
] as const)('no process sees the entries of another: %s', (onSwitch, afterReturn) => {
  const tlb = new Tlb({ size: 2, policy: 'lru', onSwitch });
  tlb.fill(1n, 5);
  tlb.switchTo(1);
  expect(tlb.lookUp(1n)).toBeNull();
  tlb.switchTo(0);
  expect(tlb.lookUp(1n)).toBe(afterReturn);
});

test('an invalidated slot is filled before any entry is replaced', () => {
  const tlb = new Tlb({ size: 2, policy: 'fifo', onSwitch: 'flush' });
  tlb.fill(1n, 0);
  tlb.fill(2n, 1);
  tlb.invalidate(0, 2n);
  tlb.fill(3n, 1);
  expect(tlb.slots.map((entry) => entry?.page)).toEqual([1n, 3n]);
});
