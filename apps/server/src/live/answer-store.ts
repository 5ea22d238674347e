import type { Insertable } from 'kysely';
import { isPostgres } from '../database/dialect.ts';
import type { AnswersTable, Database } from '../database/schema.ts';
import type { Session } from './sessions.ts';
import { acceptsAnswer, type SessionState } from './state.ts';

// Well under each database's limit on the parameters of one statement.
const ROWS_PER_STATEMENT = 500;

export interface IncomingAnswer {
  /** The session as this node last saw it. */
  session: Session;
  row: Insertable<AnswersTable> & { sequence: number };
}

export type Outcome = 'stored' | 'repeated' | 'late' | 'unseated';

const keyOf = (row: { question_id: string; round: number; student_id: string }): string =>
  `${row.question_id} ${row.round} ${row.student_id}`;

/** Holds the session's row until the commit, so a close on another node comes wholly before or after. */
async function lockSession(
  db: Database,
  known: Session,
): Promise<{ state: SessionState; courseId: string | null } | undefined> {
  const query = db.selectFrom('sessions').where('id', '=', known.id);
  const row = await query
    .select(['version', 'course_id'])
    .$if(isPostgres(db), (select) => select.forShare())
    .executeTakeFirst();
  if (!row) return undefined;
  if (row.version === known.version) return { state: known.state, courseId: row.course_id };
  const { state } = await query.select('state').executeTakeFirstOrThrow();
  return { state: JSON.parse(state) as SessionState, courseId: row.course_id };
}

async function selectSeated(
  db: Database,
  sessionId: string,
  answers: IncomingAnswer[],
): Promise<Set<string>> {
  const seats = await db
    .selectFrom('seats')
    .select('student_id')
    .where('session_id', '=', sessionId)
    .where('removed_at', 'is', null)
    .where(
      'student_id',
      'in',
      answers.map(({ row }) => row.student_id),
    )
    .execute();
  return new Set(seats.map((seat) => seat.student_id));
}

/** Returns the keys of the rows written: a row is kept if its sequence is as high as the new one's. */
async function upsert(db: Database, rows: Insertable<AnswersTable>[]): Promise<Set<string>> {
  if (rows.length === 0) return new Set();
  const changing = [
    'answer',
    'sequence',
    'correct',
    'credit',
    'mistakes',
    'mistake',
    'points',
    'elapsed_ms',
    'answered_at',
  ] as const;
  const written = await db
    .insertInto('answers')
    .values(rows)
    .onConflict((conflict) =>
      conflict
        .columns(['question_id', 'round', 'student_id'])
        .doUpdateSet(({ ref }) =>
          Object.fromEntries(changing.map((column) => [column, ref(`excluded.${column}`)])),
        )
        .whereRef('excluded.sequence', '>', 'answers.sequence'),
    )
    .returning(['question_id', 'round', 'student_id'])
    .execute();
  return new Set(written.map(keyOf));
}

async function storeForSession(db: Database, answers: IncomingAnswer[]): Promise<Outcome[]> {
  const [{ session }] = answers;
  const locked = await lockSession(db, session);
  if (!locked) return answers.map(() => 'late');
  const seated = await selectSeated(db, session.id, answers);

  const refusals = answers.map(({ row }): Outcome | undefined => {
    if (!seated.has(row.student_id)) return 'unseated';
    const vote = { questionId: row.question_id, round: row.round, receivedAt: row.answered_at };
    return acceptsAnswer(locked.state, vote) ? undefined : 'late';
  });

  // One statement may touch a row once, so of a student's quick changes only the last is written.
  const latest = new Map<string, IncomingAnswer['row']>();
  answers.forEach(({ row }, index) => {
    if (!refusals[index] && row.sequence > (latest.get(keyOf(row))?.sequence ?? 0))
      latest.set(keyOf(row), row);
  });
  const written = await upsert(
    db,
    [...latest.values()].map((row) => ({ ...row, course_id: locked.courseId })),
  );

  return answers.map(({ row }, index) => {
    const key = keyOf(row);
    return refusals[index] ?? (written.has(key) && latest.get(key) === row ? 'stored' : 'repeated');
  });
}

/** Stores answers of any rooms in one transaction, and so with one flush to disk. */
export function storeAnswers(db: Database, answers: IncomingAnswer[]): Promise<Map<IncomingAnswer, Outcome>> {
  return db.transaction().execute(async (trx) => {
    const outcomes = new Map<IncomingAnswer, Outcome>();
    for (const ofSession of Map.groupBy(answers, ({ session }) => session.id).values()) {
      for (let start = 0; start < ofSession.length; start += ROWS_PER_STATEMENT) {
        const chunk = ofSession.slice(start, start + ROWS_PER_STATEMENT);
        const results = await storeForSession(trx, chunk);
        chunk.forEach((answer, index) => outcomes.set(answer, results[index]));
      }
    }
    return outcomes;
  });
}
