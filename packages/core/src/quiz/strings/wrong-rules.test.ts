import { describe, expect, it } from 'vitest';
import type { Scenario } from '../../kernel/scenario.ts';
import type { MistakeId } from '../mistakes.ts';
import { gradeAnswer } from '../registry.ts';

function mistakesAt(scenario: Scenario, frame: number, step = scenario.refs.split(' ').length - 1) {
  return gradeAnswer({ kind: 'victim', scenario, step }, { type: 'frame', frame }).mistakes;
}

/** Each frame is written as page, use bit and modified bit. */
function ring(policy: string, hand: number, frames: string, refs = '9'): Scenario {
  const entries = frames
    .split(' ')
    .map(([page, use, modified]) => ({ page, use: use === '1', modified: modified === '1' }));
  return { policy, frames: entries.length, refs, initial: { hand, frames: entries } };
}

const counters = (...values: number[]): Scenario => ({
  policy: 'aging',
  frames: values.length,
  refs: '9',
  initial: { frames: values.map((counter, page) => ({ page, counter })) },
});

// Memory holds 1 2 3 4 5. Page 3 is the least recent, 1 the oldest, 4 the least frequent and 2 the most recent.
const LRU = { policy: 'lru', frames: 5, refs: '1 2 3 3 4 5 1 5 2 6' };

describe('the victim under a wrong rule, worked by hand', () => {
  it.each<[MistakeId, Scenario, number, number?]>([
    ['hand-restarts', ring('clock', 2, '10 21 31 40'), 0],
    ['ignores-use-bit', ring('clock', 2, '10 21 31 40'), 2],
    ['scan-by-page-number', ring('clock', 0, '11 40 30 20'), 3],
    ['hand-moves-on-hit', ring('clock', 1, '11 20 30 41', '1 9'), 2],
    ['hit-sets-no-bit', ring('clock', 0, '11 20 30 41', '2 9'), 1],
    ['hand-stays', ring('clock', 1, '11 20 31 41', '8 9'), 1],
    ['scan-clears-nothing', ring('clock', 1, '11 21 30 41', '8 9'), 3],
    ['lru-for-clock', { policy: 'clock', frames: 3, refs: '2 3 2 1 5' }, 1],
    ['first-pass-clears', ring('clock-modified', 0, '110 211 301'), 1],
    ['ignores-modified', ring('clock-modified', 0, '110 201 300'), 1],
    ['fifo-for-lru', LRU, 0],
    ['most-recent', LRU, 1],
    ['least-frequent', LRU, 3],
    ['lru-for-fifo', { ...LRU, policy: 'fifo' }, 2],
    ['opt-looks-back', { policy: 'opt', frames: 3, refs: '1 2 3 4 2 1 3' }, 0, 3],
    ['opt-nearest', { policy: 'opt', frames: 3, refs: '1 2 3 4 2 1 3' }, 1, 3],
    ['highest-counter', counters(0b0111, 0b1000, 0b1100), 2],
    ['counts-ones', counters(0b0111, 0b1000, 0b1100), 1],
    [
      'evicts-locked',
      {
        policy: 'fifo',
        frames: 2,
        refs: '9',
        initial: {
          frames: [
            { page: 1, loadedAt: 1, locked: true },
            { page: 2, loadedAt: 2 },
          ],
        },
      },
      0,
    ],
  ])('%s', (mistake, scenario, frame, step) => {
    expect(mistakesAt(scenario, frame, step)).toContain(mistake);
  });
});

describe('feedback', () => {
  const feedback = (refs: string, frame: number) => {
    const scenario = { ...LRU, frames: new Set(refs.split(' ')).size - 1, refs };
    return gradeAnswer(
      { kind: 'victim', scenario, step: refs.split(' ').length - 1 },
      { type: 'frame', frame },
    ).feedback;
  };

  it('names the one rule that fits, and then the right victim', () => {
    expect(feedback(LRU.refs, 0)).toMatch(
      /^Frame 0 holds the oldest page, which is FIFO’s choice\..* LRU evicts page 3 from frame 2: its last use, at step 4,/,
    );
  });

  it('says so when several rules fit', () => {
    expect(feedback('1 2 3 1 4', 0)).toMatch(/^More than one mistake/);
  });

  it('says so when none fits', () => {
    expect(feedback(LRU.refs, 4)).toMatch(/^Your answer matches none/);
  });
});
