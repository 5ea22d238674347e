import { isPostgres } from '../database/dialect.ts';
import type { Database } from '../database/schema.ts';

/** Makes changes to one course's people take turns, until the transaction ends. SQLite's always do. */
export async function lockCourse(trx: Database, courseId: string): Promise<void> {
  if (!isPostgres(trx)) return;
  await trx.selectFrom('courses').select('id').where('id', '=', courseId).forNoKeyUpdate().execute();
}
