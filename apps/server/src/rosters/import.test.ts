import { expect, test } from 'vitest';
import { newCourse, newInstructor } from '../../test/instructors.ts';
import { rosterOf } from '../../test/roster.ts';
import { startTestServer } from '../../test/server.ts';

async function startRoster() {
  const server = await startTestServer();
  const ada = await newInstructor(server);
  return { server, ada, roster: rosterOf(ada, await newCourse(ada)) };
}

const FIRST =
  'Name,Student ID,Email\nZoë Sample,00123,z@example.edu\nAnn Lee,00124,a@example.edu\nBo Li,00125,';

test('a preview stores nothing, and an import sent twice at once stores each student once', async () => {
  const { roster } = await startRoster();
  expect((await roster.preview(FIRST)).students).toHaveLength(3);
  expect(await roster.members()).toEqual([]);

  expect(await Promise.all([roster.import(FIRST), roster.import(FIRST)])).toEqual(
    expect.arrayContaining([
      { added: 3, updated: 0, unchanged: 0 },
      { added: 0, updated: 0, unchanged: 3 },
    ]),
  );
});

test('a second import updates, adds and keeps, and leaves claims alone', async () => {
  const { roster } = await startRoster();
  await roster.import(FIRST);
  await roster.claim('Zoë Sample');
  const before = await roster.member('Zoë Sample');
  // Zoë has a new name, a spreadsheet ate Ann's zeros, Bo has left, and another Ann has come.
  const second = 'Name,Student ID,Email\nZoë Married,00123,Z@example.edu\nAnn Lee,124,\nAnn Lee,00999,';

  const { missing, students } = await roster.preview(second);
  expect(missing).toEqual(['Bo Li']);
  expect(students.map(({ replaces }) => replaces)).toEqual([
    { name: 'Zoë Sample', email: 'z@example.edu' },
    {},
    {},
  ]);
  expect(await roster.import(second)).toEqual({ added: 1, updated: 1, unchanged: 1 });
  expect(await roster.member('Zoë Married')).toMatchObject({
    studentId: before.studentId,
    code: before.code,
    devices: 1,
  });
  expect((await roster.members()).map(({ id }) => id).sort()).toEqual(['00123', '00124', '00125', '00999']);
});

test('an LMS file completes a list of names, but a name that two students have decides nothing', async () => {
  const { roster } = await startRoster();
  await roster.import('Zoe Sample\nBo Li');
  const canvas =
    'Student,ID,SIS User ID,Section\n"Sample, Zoë",1,00123,A\n"Lee, Ann",2,7,A\n"Lee, Ann",3,8,A';
  expect(await roster.import(canvas)).toEqual({ added: 2, updated: 1, unchanged: 0 });

  expect(await roster.preview('Ann Lee\nBo Li')).toMatchObject({
    students: [{ name: 'Bo Li' }],
    skipped: [{ row: 1 }],
  });
});

test('the codes export as CSV, in which a name stays text', async () => {
  const { ada, roster } = await startRoster();
  await roster.import('Name,ID\n=1+1,007');
  const { claim } = await roster.member('=1+1');
  expect((await ada.get(`${roster.path}/codes.csv`)).body).toContain(
    `'=1+1,007,,,,${claim?.code},${claim?.url}`,
  );
});

test('a file that cannot be read is refused with its cause', async () => {
  const { roster } = await startRoster();
  expect(await roster.import('%PDF-1.7')).toEqual({
    code: 'malformed',
    message: expect.stringContaining('.xlsx'),
  });
});
