import type { Answered, ClassGrid } from '@secondchance/core/protocol/reports';
import { sql } from 'kysely';
import type { Database } from '../database/schema.ts';
import { selectAsked } from './attendance.ts';
import { DAY_MS } from './calendar.ts';
import { byUrgency, concernsAbout, MIN_REPEATS, type StudentTopic } from './concerns.ts';
import { selectRepeatedMistakes } from './mistakes.ts';
import { addAnswered, byTeachingOrder, unansweredOf } from './outcomes.ts';
import { selectAnswerTimes } from './periods.ts';
import { answersIn, selectStudents, type Scope } from './scope.ts';

/** By student, then by topic. */
type Cells = Map<string, Map<string, StudentTopic>>;

async function selectCells(db: Database, scope: Scope): Promise<Cells> {
  const cells: Cells = new Map();
  const cellOf = (studentId: string, topic: string): StudentTopic => {
    let row = cells.get(studentId);
    if (!row) cells.set(studentId, (row = new Map()));
    let cell = row.get(topic);
    if (!cell) row.set(topic, (cell = { topic, right: 0, wrong: 0, unanswered: 0, asked: 0 }));
    return cell;
  };

  for (const { topic, questions, studentIds } of await selectAsked(db, scope)) {
    for (const studentId of studentIds) {
      const cell = cellOf(studentId, topic);
      cell.asked += questions;
      cell.unanswered += questions;
    }
  }

  const rows = await answersIn(db, scope)
    .select(({ fn }) => [
      'student_id',
      'topic',
      fn.countAll<number>().as('answered'),
      fn.sum<number>('correct').as('right'),
      fn.countAll<number>().filterWhere('source', '=', sql.lit('live')).as('live'),
    ])
    .groupBy(['student_id', 'topic'])
    .execute();
  for (const { student_id, topic, answered, right, live } of rows) {
    const cell = cellOf(student_id, topic);
    cell.right = right;
    cell.wrong = answered - right;
    cell.unanswered = unansweredOf(cell.asked, live);
  }
  return cells;
}

async function selectNeedHelp(
  db: Database,
  scope: Scope,
  students: { id: string; topics: StudentTopic[] }[],
  byClass: Map<string, Answered>,
): Promise<ClassGrid['needHelp']> {
  if (byClass.size === 0) return [];
  const lastTimes = await selectAnswerTimes(db, scope, 'last');
  const latest = Math.max(...lastTimes.values());
  const mistakes = Map.groupBy(await selectRepeatedMistakes(db, scope, MIN_REPEATS), (row) => row.student_id);
  return students
    .map(({ id, topics }) => {
      const quietDays = Math.floor((latest - (lastTimes.get(id) ?? latest)) / DAY_MS);
      return {
        studentId: id,
        concerns: concernsAbout({ topics, quietDays, mistakes: mistakes.get(id) ?? [] }, byClass),
      };
    })
    .filter(({ concerns }) => concerns.length > 0)
    .sort((a, b) => byUrgency(a.concerns, b.concerns));
}

export async function selectClassGrid(db: Database, scope: Scope): Promise<ClassGrid> {
  const cells = await selectCells(db, scope);
  const students = (await selectStudents(db, scope.courseId)).map((student) => ({
    ...student,
    topics: [...(cells.get(student.id)?.values() ?? [])],
  }));
  const byTopic = Map.groupBy(
    students.flatMap(({ topics }) => topics),
    ({ topic }) => topic,
  );
  const byClass = new Map([...byTopic].map(([topic, column]) => [topic, addAnswered(column)]));
  const topics = [...byClass.keys()].sort(byTeachingOrder);

  return {
    topics,
    students: students.map(({ id, name }) => ({
      id,
      name,
      cells: topics.map((topic) => {
        const cell = cells.get(id)?.get(topic);
        return cell ? [cell.right, cell.wrong, cell.unanswered] : [0, 0, 0];
      }),
    })),
    needHelp: await selectNeedHelp(db, scope, students, byClass),
  };
}
