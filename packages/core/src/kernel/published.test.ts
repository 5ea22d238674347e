import { describe, expect, it } from 'vitest';
import { PUBLISHED_CASES } from '../../test/published-cases.ts';
import { simulate } from './simulate.ts';
import type { FrameState, Simulation } from './step.ts';

/** A simulation in the terms that textbooks print. */
function asPrinted({ steps, totals }: Simulation): Record<string, unknown> {
  const evictions = steps.filter(({ victim }) => victim !== null);
  const stops = steps.flatMap(({ reason }) => (reason?.kind === 'scan' ? reason.stops : []));
  const perStep = (fact: keyof FrameState) =>
    steps.map(({ after }) => after.frames.map((frame) => frame?.[fact]));
  return {
    ...totals,
    faultAt: steps.filter(({ fault }) => fault).map(({ index }) => index),
    replacementAt: evictions.map(({ index }) => index),
    victims: evictions.map(({ victim }) => victim),
    victimFrames: evictions.map(({ frame }) => frame),
    clearedFrames: stops.filter(({ action }) => action === 'clear-use').map(({ frame }) => frame),
    gaps: steps.flatMap(({ sizing }) => (sizing?.kind === 'fault-frequency' ? sizing.gap : [])),
    frames: perStep('page').map((pages) => pages.map((page) => page ?? '-').join(' ')),
    resident: perStep('page').map((pages) => pages.filter(Boolean).sort().join(' ')),
    use: perStep('use').map((bits) => bits.map((bit) => bit ?? 0).join('')),
    modified: perStep('modified').map((bits) => bits.map((bit) => bit ?? 0).join('')),
    hand: steps.map(({ after }) => after.hand),
    finalHand: steps.at(-1)?.after.hand,
  };
}

describe.each(Object.entries(PUBLISHED_CASES))('%s', (_source, cases) => {
  it.each(cases)('$scenario.policy with $scenario.frames frames', ({ scenario, expected }) => {
    const printed = asPrinted(simulate(scenario));
    for (const [name, value] of Object.entries(expected)) {
      const isPartial = typeof value === 'object' && !Array.isArray(value);
      if (isPartial) expect({ ...(printed[name] as object) }, name).toMatchObject(value as object);
      else expect(printed[name], name).toEqual(value);
    }
  });
});

describe('aging counters', () => {
  it.each([
    {
      source: 'Tanenbaum, Modern Operating Systems, aging figure',
      bits: 8,
      ticks: '101011 110010 110101 100010 011000',
      counters: [
        '10000000 00000000 10000000 00000000 10000000 10000000',
        '11000000 10000000 01000000 00000000 11000000 01000000',
        '11100000 11000000 00100000 10000000 01100000 10100000',
        '11110000 01100000 00010000 01000000 10110000 01010000',
        '01111000 10110000 10001000 00100000 01011000 00101000',
      ],
      victim: '3',
    },
    {
      source: 'Tanenbaum, Modern Operating Systems, four-frame aging problem',
      bits: 8,
      ticks: '0111 1011 1010 1101 0010 1010 1100 0001',
      counters: ['01101110 01001001 00110111 10001011'],
      victim: '2',
    },
    {
      source: 'University OS exam question 2011.5',
      bits: 5,
      ticks: '0111 1011 1010 1101 0010 1010 1100 0001 0101 1011 1101',
      counters: ['11001 10101 01000 11110'],
      victim: '2',
    },
  ])('$source', ({ bits, ticks, counters, victim }) => {
    // The sources give the use bits of each tick. A tick here is as many references as there are pages.
    const usedPages = ticks
      .split(' ')
      .map((tick) => [...tick].flatMap((bit, page) => (bit === '1' ? page : [])));
    const frames = ticks.indexOf(' ');
    const refs = usedPages.flatMap((used) =>
      Array.from({ length: frames }, (_, at) => used[at % used.length]),
    );
    const { steps } = simulate({
      policy: 'aging',
      options: { bits, sweepEvery: frames },
      frames,
      refs: `${refs.join(' ')} 99`,
      initial: { frames: Array.from({ length: frames }, (_, page) => ({ page })) },
    });
    const afterSweeps = steps
      .filter(({ swept }) => swept)
      .map(({ after }) =>
        after.frames.map((frame) => frame?.counter?.toString(2).padStart(bits, '0')).join(' '),
      );
    expect(afterSweeps.slice(-counters.length)).toEqual(counters);
    expect(steps.at(-1)?.victim).toBe(victim);
  });
});

it('LFU counts as in Tsinghua University’s OS course, lecture 6', () => {
  const bursts = [...'CADBEBABCD'].map((page, at) =>
    Array([7, 1, 14, 5, 18, 1, 19, 20, 20, 17][at]).fill(page),
  );
  const { steps } = simulate({
    policy: 'lfu',
    frames: 4,
    refs: bursts.flat().join(' '),
    initial: { frames: [8, 5, 6, 2].map((counter, frame) => ({ page: 'ABCD'[frame], counter })) },
  });
  const firsts = steps.filter(({ page, index }) => steps[index - 1]?.page !== page);
  const lasts = steps.filter(({ page, index }) => steps[index + 1]?.page !== page);
  expect(firsts.map(({ victim }) => victim ?? '-').join('')).toBe('----A-BCDE');
  expect(lasts.map(({ after }) => after.frames.map((frame) => frame?.counter).join(' '))).toEqual([
    '8 5 13 2',
    '9 5 13 2',
    '9 5 13 16',
    '9 10 13 16',
    '18 10 13 16',
    '18 11 13 16',
    '18 19 13 16',
    '18 19 20 16',
    '18 19 20 20',
    '17 19 20 20',
  ]);
});
