import type { Trend } from '@secondchance/core/protocol/reports';
import { sql, type Expression } from 'kysely';
import type { Database, Flag } from '../database/schema.ts';
import { selectAsked } from './attendance.ts';
import { addAnswered, addOutcomes, byTeachingOrder, sumOf, unansweredOf } from './outcomes.ts';
import { IN_PERIOD, selectPerPeriod, type Period } from './periods.ts';
import { answersIn, SOURCES, type AnswersQuery, type Scope } from './scope.ts';

interface Subject {
  topic: string;
  policy: string | null;
}

/** Hops from each value to the next in the index, where DISTINCT would read every answer. */
async function selectDistinct(answers: AnswersQuery, column: keyof Subject): Promise<string[]> {
  const values: string[] = [];
  for (;;) {
    const next = await answers
      .select(sql.ref<string>(column).as('value'))
      .where(column, '>', values.at(-1) ?? '')
      .orderBy(column)
      .limit(1)
      .executeTakeFirst();
    if (!next) return values;
    values.push(next.value);
  }
}

async function selectSubjects(answers: AnswersQuery, onlyTopic?: string): Promise<Subject[]> {
  const subjects: Subject[] = [];
  for (const topic of onlyTopic ? [onlyTopic] : await selectDistinct(answers, 'topic')) {
    const policies = await selectDistinct(answers.where('topic', '=', topic), 'policy');
    subjects.push(...[null, ...policies].map((policy) => ({ topic, policy })));
  }
  return subjects;
}

function merge(id: string, trends: Omit<Trend, 'id'>[]): Trend {
  const periods = trends[0].periods.map((_, index) =>
    addAnswered(trends.map((trend) => trend.periods[index])),
  );
  return { id, ...addOutcomes(trends), periods };
}

/** Every count is the length of one range of `answers_for_trends`, which is several times faster than grouping. */
export async function selectTrends(
  db: Database,
  scope: Scope,
  periods: Period[],
): Promise<{ topics: Trend[]; policies: Trend[] }> {
  const answers = answersIn(db, { courseId: scope.courseId, timeZone: scope.timeZone });
  const asked = await selectAsked(db, scope);
  const keyOf = ({ topic, policy }: Subject): string => `${topic} ${policy}`;
  const subjects = [...(await selectSubjects(answers, scope.topic)), ...asked];

  const trends: (Subject & Omit<Trend, 'id'>)[] = [];
  for (const [key, { topic, policy }] of new Map(subjects.map((subject) => [keyOf(subject), subject]))) {
    const count = (source: keyof typeof SOURCES, correct: Flag): Expression<unknown> =>
      source !== (scope.source ?? source)
        ? sql.lit(0)
        : answers
            .select(db.fn.countAll().as('count'))
            .where('topic', '=', topic)
            .where('policy', policy === null ? 'is' : '=', policy)
            .where('source', 'in', SOURCES[source])
            .where('correct', '=', correct)
            .where(IN_PERIOD);
    const rows = await selectPerPeriod(db, periods, {
      liveRight: count('live', 1),
      liveWrong: count('live', 0),
      practiceRight: count('practice', 1),
      practiceWrong: count('practice', 0),
    });
    const counts = rows.map((row) => ({
      right: row.liveRight + row.practiceRight,
      wrong: row.liveWrong + row.practiceWrong,
    }));
    const unanswered = unansweredOf(
      sumOf(asked, (group) => (keyOf(group) === key ? group.questions * group.studentIds.length : 0)),
      sumOf(rows, (row) => row.liveRight + row.liveWrong),
    );
    const { right, wrong } = addAnswered(counts);
    if (right + wrong + unanswered > 0)
      trends.push({ topic, policy, right, wrong, unanswered, periods: counts });
  }

  trends.sort((a, b) => byTeachingOrder(a.topic, b.topic));
  const mergeBy = (field: keyof Subject): Trend[] =>
    [...Map.groupBy(trends, (trend) => trend[field])].flatMap(([id, same]) =>
      id === null ? [] : [merge(id, same)],
    );
  return { topics: mergeBy('topic'), policies: mergeBy('policy') };
}
