import { isPostgres } from '../database/dialect.ts';
import type { Database } from '../database/schema.ts';

/**
 * Holds back new answers of these students until the transaction ends, so that none arrives between moving
 * a student's rows and deleting the student. SQLite has only one writer anyway.
 */
export async function lockStudents(trx: Database, ids: string[]): Promise<void> {
  if (!isPostgres(trx) || ids.length === 0) return;
  // A live answer takes its session's lock and then checks the seat, so sessions come first here too.
  await trx
    .selectFrom('sessions')
    .select('id')
    .where('ended_at', 'is', null)
    .where('id', 'in', trx.selectFrom('seats').select('session_id').where('student_id', 'in', ids))
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();
  await trx.selectFrom('students').select('id').where('id', 'in', ids).orderBy('id').forUpdate().execute();
}
