import { sql } from 'kysely';
import type { Database } from '../database/schema.ts';
import { liveQuestions, type Scope } from './scope.ts';

/** The questions of one topic and policy in one session, and the students who were there to answer them. */
export interface Asked {
  topic: string;
  policy: string | null;
  questions: number;
  studentIds: string[];
}

export async function selectAsked(db: Database, scope: Scope): Promise<Asked[]> {
  // One text a session comes out of the database much faster than one row a seat.
  const sessions = await db
    .selectFrom('seats')
    .select(['session_id', sql<string>`string_agg(student_id, ' ')`.as('students')])
    .where('session_id', 'in', db.selectFrom('sessions').select('id').where('course_id', '=', scope.courseId))
    .where('removed_at', 'is', null)
    .groupBy('session_id')
    .execute();
  if (sessions.length === 0) return [];
  const seated = new Map(sessions.map(({ session_id, students }) => [session_id, students.split(' ')]));

  const rows = await liveQuestions(db, scope)
    .select(({ fn }) => ['session_id', 'topic', 'policy', fn.countAll<number>().as('questions')])
    .where('session_id', 'in', [...seated.keys()])
    .groupBy(['session_id', 'topic', 'policy'])
    .$narrowType<{ session_id: string }>()
    .execute();
  return rows.map(({ session_id, ...asked }) => ({ ...asked, studentIds: seated.get(session_id) ?? [] }));
}
