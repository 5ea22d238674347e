import { sql, type Kysely } from 'kysely';

// A vote enters these indexes only at its reveal, and only in a course, so storing it stays cheap.
const COUNTED = 'counted = 1 and course_id is not null';

/** Each holds every column that its dashboard reads, in the order in which it groups them. */
const INDEXES = [
  `answers_for_grid on answers (course_id, student_id, topic, source, correct, answered_at) where ${COUNTED}`,
  `answers_for_trends on answers (course_id, topic, policy, source, correct, answered_at) where ${COUNTED}`,
  `answers_for_mistakes on answers (course_id, topic, mistake, student_id, source, answered_at)
    where ${COUNTED} and mistake is not null`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const index of INDEXES) await sql.raw(`create index ${index}`).execute(db);
}
