import { sql } from 'kysely';
import { isPostgres } from './dialect.ts';
import { createGroupCommit, type GroupCommit } from './group-commit.ts';
import type { Database } from './schema.ts';

type Work<T = unknown> = (trx: Database) => Promise<T>;
type Outcome = { value: unknown } | { error: unknown };

/** Node accepts one connection between two flushes, so without a rest an arriving hall would form no groups. */
const REST_MS = 10;

const groups = new WeakMap<Database, GroupCommit<{ work: Work }, Outcome>>();

/** Under a savepoint, so that a failure undoes this work and nobody else's. */
async function runApart(trx: Database, work: Work): Promise<Outcome> {
  await sql`savepoint work`.execute(trx);
  try {
    return { value: await work(trx) };
  } catch (error) {
    await sql`rollback to work`.execute(trx);
    return { error };
  } finally {
    await sql`release work`.execute(trx);
  }
}

/**
 * A transaction for what a whole hall does at once, such as joining. SQLite stops the server for each
 * flush to disk, so transactions that come together share one. PostgreSQL does that by itself.
 */
export async function inSharedCommit<T>(db: Database, work: Work<T>): Promise<T> {
  if (isPostgres(db)) return db.transaction().execute(work);

  const commit = (jobs: { work: Work }[]): Promise<Map<{ work: Work }, Outcome>> =>
    db.transaction().execute(async (trx) => {
      const outcomes = new Map<{ work: Work }, Outcome>();
      for (const job of jobs) outcomes.set(job, await runApart(trx, job.work));
      return outcomes;
    });
  const group = groups.get(db) ?? createGroupCommit(commit, REST_MS);
  groups.set(db, group);

  const outcome = await group.add({ work });
  if ('error' in outcome) throw outcome.error;
  return outcome.value as T;
}
