import { isPostgres } from '../database/dialect.ts';
import type { Database } from '../database/schema.ts';

/**
 * Holds back new answers and seats of these students until the transaction ends, so that none arrives
 * between moving a student's rows and deleting the student. SQLite has only one writer anyway.
 */
export async function lockStudents(trx: Database, ids: string[]): Promise<void> {
  if (!isPostgres(trx) || ids.length === 0) return;
  await trx.selectFrom('students').select('id').where('id', 'in', ids).orderBy('id').forUpdate().execute();
}
