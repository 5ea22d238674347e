import { sql, type Kysely } from 'kysely';

const STATEMENTS = [
  // A cell of the heat map becomes one range, dates included, of which one ready-made digit an answer is read.
  // PostgreSQL reads an expression from an index alone only if its columns are there too.
  // The last two columns are for the marks of free practice.
  'drop index answers_for_grid',
  `create index answers_for_grid on answers (
    student_id, topic, answered_at,
    (cast(correct + case when source = 'live' then 2 else 0 end as text)), correct, source, credit, hints
  ) where counted = 1 and course_id is not null`,
  // With `counted`, who took part in a week is known without a visit to the table.
  'drop index answers_by_student',
  'create index answers_by_student on answers (student_id, answered_at, topic, source, counted)',
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
