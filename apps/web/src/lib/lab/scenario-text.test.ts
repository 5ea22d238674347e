import { expect, test } from 'vitest';
import { formatInputs, parseInputs } from './scenario-text.ts';

const defaults = { refs: '1 2', frames: 3, compare: false, options: {}, settings: { quantum: 5 } };

test('a link holds only what was changed, and gives the same inputs back', () => {
  const inputs = {
    refs: '07 & 2:w',
    frames: 3,
    compare: true,
    options: { useOnLoad: false, tie: 'oldest' },
    settings: { quantum: 0.5 },
  };
  expect(formatInputs(defaults, defaults)).toBe('');
  expect(formatInputs(inputs, defaults)).not.toContain('frames');
  expect(parseInputs(formatInputs(inputs, defaults), defaults)).toEqual(inputs);
});

test('keys that the view does not have are ignored', () => {
  expect(parseInputs('colour=red&__proto__.x=1&options=3', defaults)).toEqual(defaults);
});
