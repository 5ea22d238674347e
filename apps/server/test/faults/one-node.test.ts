import { sql } from 'kysely';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { useDatabase } from '../../src/database/open.ts';
import { forThisTest } from '../disposable.ts';
import { until } from '../processes.ts';
import { startProduct } from '../product.ts';
import { startTrial } from './trial.ts';

test('SIGKILL at random moments of a class loses no answer', async () => {
  const product = await forThisTest(startProduct());
  const trial = await startTrial({ product });

  let playing = true;
  let kills = 0;
  async function keepKilling() {
    while (playing) {
      // The clock starts when the class is back, so that a slow machine still gets through it.
      await until('the class to return', () => trial.devices.every(({ socket }) => socket.connected));
      await delay(trial.random.integer(0, 500));
      await product.restart('SIGKILL');
      kills++;
    }
  }
  await Promise.all([keepKilling(), trial.play().finally(() => (playing = false))]);

  await trial.expectNothingLost();
  expect(kills).toBeGreaterThan(1);
});

test('a graceful restart in mid-question loses no answer', async () => {
  const product = await forThisTest(startProduct());
  const trial = await startTrial({ product });
  await trial.playQuestion(async () => {
    expect(await product.stop('SIGTERM')).toBe(0);
    expect(product.output()).not.toContain('"level"');
    await product.start();
  });
  await trial.expectNothingLost();
});

test('while SQLite refuses writes, students are told so, and their answers go in afterwards', async () => {
  const trial = await startTrial({ product: await forThisTest(startProduct()) });
  const run = (statement: string) => useDatabase(trial.location, (db) => sql.raw(statement).execute(db));

  await trial.playQuestion(async () => {
    await run(
      "create trigger full_disk before insert on answers begin select raise(abort, 'disk full'); end",
    );
    await until('everyone to hear "not saved"', () => trial.voters.every(({ notSaved }) => notSaved > 0));
    const refused = trial.voters.map(({ votes }) => votes.at(-1));
    await run('drop trigger full_disk');
    await until('those answers to be saved', () => refused.every((vote) => vote?.told === 'saved'));
  });
  await trial.expectNothingLost();
});

test('dropped, repeated and stale messages change nothing', async () => {
  const trial = await startTrial({ product: await forThisTest(startProduct()) });
  for (const voter of trial.voters) voter.loss = 0.2;
  await trial.play();
  await trial.expectNothingLost();
});
