import { expect, test } from 'vitest';
import { startTestServer } from '../../test/server.ts';
import { inSharedCommit } from './shared-commit.ts';

test('of transactions that come together, one that fails is undone alone', async () => {
  const { db } = await startTestServer();
  const outcomes = await Promise.allSettled(
    ['first', 'failing', 'last'].map((id) =>
      inSharedCommit(db, async (trx) => {
        await trx.insertInto('students').values({ id, created_at: 0 }).execute();
        if (id === 'failing') throw new Error('refused');
        return id;
      }),
    ),
  );

  expect(outcomes).toMatchObject([{ value: 'first' }, { reason: { message: 'refused' } }, { value: 'last' }]);
  const stored = await db.selectFrom('students').select('id').orderBy('id').execute();
  expect(stored).toEqual([{ id: 'first' }, { id: 'last' }]);
});
