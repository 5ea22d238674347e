import { expect, test } from 'vitest';
import { createGuessThrottle } from './throttle.ts';

const miss = async () => undefined;
const find = async () => 'found';

test('a guesser has ten misses a minute', async () => {
  let now = 0;
  const throttle = createGuessThrottle(() => now);
  const who = { studentId: 'a', ip: 'hall' };
  for (let i = 0; i < 9; i++) await throttle.attempt(who, miss);
  expect(await throttle.attempt(who, find)).toBe('found');
  await throttle.attempt(who, miss);
  await expect(throttle.attempt(who, find)).rejects.toMatchObject({ code: 'rate-limited' });
  now = 60_000;
  expect(await throttle.attempt(who, find)).toBe('found');
});

test('guesses sent together count before any is answered', async () => {
  const throttle = createGuessThrottle(() => 0);
  const guesses = Array.from({ length: 50 }, () => throttle.attempt({ studentId: 'a', ip: 'hall' }, miss));
  const results = await Promise.allSettled(guesses);
  expect(results.filter(({ status }) => status === 'fulfilled')).toHaveLength(10);
});

test('a flood of misses from one address shuts out only those who missed', async () => {
  const throttle = createGuessThrottle(() => 0);
  for (let i = 0; i < 1000; i++) await throttle.attempt({ studentId: `guesser ${i}`, ip: 'hall' }, miss);
  await expect(throttle.attempt({ studentId: 'guesser 0', ip: 'hall' }, miss)).rejects.toThrow('Too many');
  expect(await throttle.attempt({ studentId: 'newcomer', ip: 'hall' }, find)).toBe('found');
});
