import { expect, test } from 'vitest';
import { chooseToSuspend, SUSPENSION_CRITERIA } from './suspension.ts';

const usual = { priority: 5, faulting: false, activatedAt: 10, residentPages: 8, size: 20, remaining: 100 };

test('each criterion looks at its own column', () => {
  const processes = [
    { ...usual, priority: 1 },
    { ...usual, faulting: true },
    { ...usual, activatedAt: 11 },
    { ...usual, residentPages: 2 },
    { ...usual, size: 21 },
    { ...usual, remaining: 101 },
  ];
  const chosen = SUSPENSION_CRITERIA.map((criterion) => chooseToSuspend(criterion, processes));
  expect(chosen).toEqual([[0], [1], [2], [3], [4], [5]]);
});

test('equals tie', () => {
  expect(chooseToSuspend('largest', [usual, { ...usual, size: 1 }, usual])).toEqual([0, 2]);
});
