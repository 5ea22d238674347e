import { expect, test } from 'vitest';
import { newCourse, newInstructor, newStaffMember } from '../../test/instructors.ts';
import { frame, startClass } from '../../test/live.ts';
import { naiveFacts } from '../../test/naive-count.ts';
import { COURSE, startTerm, TIME_ZONE } from '../../test/term.ts';

test('a running session shows each question from its reveal, and can be downloaded at any time', async () => {
  const { id, instructor, teacher, seat, ask } = await startClass();
  const [right, convinced] = [await seat('Zoë'), await seat('=1+1')];
  await seat('Silent');
  const get = async (path = '') => (await instructor.get(`/api/sessions/${id}/results${path}`)).body;

  // The first victim of Clock on the lecture's string is in frame 0, at the fifth reference.
  const question = await ask();
  await right.answer(question, frame(0));
  await convinced.answer(question, frame(1));
  expect(await get()).toMatchObject({ running: true, questions: [], strings: [] });
  expect(await get(`/questions/${question.id}`)).toMatchObject({ code: 'not-found' });

  await teacher.run('discuss');
  await teacher.run('revote');
  await convinced.answer({ ...question, round: 2 }, frame(0));
  await teacher.run('reveal');

  const { questions, strings } = await get();
  expect(questions).toMatchObject([
    { right: 2, wrong: 0, unanswered: 1, secondVote: { voters: 1, rightBefore: 0, rightAfter: 1 } },
  ]);
  expect(strings[0].references.findIndex(({ questionId }) => questionId)).toBe(4);
  expect((await get(`/questions/${question.id}`)).rounds).toMatchObject([{ answered: 2 }, { answered: 1 }]);
  expect((await get('/students.csv')).split('\r\n')).toEqual([
    'Student,Right,Wrong,Unanswered,Accuracy (%),Points,Q1',
    "'=1+1,1,0,0,100,100,1",
    'Silent,0,0,1,,0,',
    'Zoë,1,0,0,100,100,1',
    '',
  ]);
  expect((await get('/answers.csv')).trim().split('\r\n')).toHaveLength(4);
});

test('an assignment is marked on what was answered in time, and practice against a target', async () => {
  const { db, get, instructor } = await startTerm(3);
  const [assignment] = await get(`${COURSE}/assignments`);
  const facts = (await naiveFacts(db, TIME_ZONE)).filter(({ question }) => !question.session_id);
  const creditOf = (own) => own.reduce((sum, { last }) => sum + last.credit / (last.hints ? 2 : 1), 0);
  const marks = async (query) =>
    (await get(`${COURSE}/exports/gradebook`, { format: 'canvas', points: 8, participation: 0, ...query }))
      .marks;

  for (const { studentId, mark } of await marks({ work: 'assignment', id: assignment.id, late: true })) {
    expect(mark).toBeCloseTo(
      creditOf(facts.filter((fact) => fact.studentId === studentId && fact.question.assignment_id)),
      1,
    );
  }
  for (const { studentId, mark } of await marks({ work: 'practice', target: 8 })) {
    const credit = creditOf(
      facts.filter((fact) => fact.studentId === studentId && !fact.question.assignment_id),
    );
    expect(mark).toBeCloseTo(Math.min(8, credit), 1);
  }

  const onTime = async () =>
    (await marks({ work: 'assignment', id: assignment.id })).some(({ answered }) => answered > 0);
  expect(await onTime()).toBe(true);
  await db.updateTable('assignments').set({ due: '2001-01-01T00:00' }).execute();
  expect(await onTime()).toBe(false);

  await db.updateTable('assignments').set({ question_count: null }).execute();
  const { students } = (await instructor.get(`${COURSE}/assignments/${assignment.id}`)).body;
  for (const { studentId, mark } of await marks({ work: 'assignment', id: assignment.id, late: true })) {
    expect(mark).toBe(8 * students.find(({ id }) => id === studentId).reached);
  }
});

test('a student’s history pages through every question, and replays each as it was answered', async () => {
  const { get, learners } = await startTerm(3);
  const student = `${COURSE}/reports/students/${learners[0].id}`;
  const { pages, totals } = await get(student);
  const history = [];
  for (let page = 1; page <= pages; page++) history.push(...(await get(student, { page })).history);
  expect(new Set(history.map(({ questionId }) => questionId)).size).toBe(
    totals.right + totals.wrong + totals.unanswered,
  );
  for (const { questionId, outcome } of history) {
    const { grade } = await get(`${student}/questions/${questionId}`);
    expect(grade?.correct).toBe({ right: true, wrong: false }[outcome]);
  }
  expect((await get(student, { show: 'missed' })).history.map(({ outcome }) => outcome)).not.toContain(
    'right',
  );
});

test('reports reach only their own course, and say what is wrong with a request', async () => {
  const { server, db, instructor, learners } = await startTerm(1);
  const assistant = await newStaffMember(instructor, 'demo', 'assistant');
  const other = await newInstructor(server);
  const own = `/api/courses/${await newCourse(other)}`;
  const drill = await db
    .selectFrom('questions')
    .selectAll()
    .where('student_id', '!=', learners[0].id)
    .executeTakeFirstOrThrow();

  const cases = [
    [assistant, `${COURSE}/reports/overview`, 200],
    [assistant, `${COURSE}/exports/answers.csv`, 403],
    [other, `${own}/reports/overview`, 200],
    [other, `${own}/reports/students`, 200],
    [other, `${own}/reports/students/${learners[0].id}`, 404],
    [other, `${own}/exports/gradebook.csv?format=canvas`, 409],
    [instructor, `${COURSE}/reports/students/${learners[0].id}/questions/${drill.id}`, 404],
    [instructor, `${COURSE}/exports/gradebook?format=canvas&work=assignment&id=none`, 404],
    [instructor, `${COURSE}/reports/overview?from=2026-02-30`, 400],
    [instructor, `${COURSE}/reports/overview?from=2026-03-02&to=2026-03-01`, 400],
  ] as const;
  for (const [client, path, status] of cases) expect((await client.get(path)).status, path).toBe(status);
});
