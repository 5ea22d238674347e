import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useDatabase } from '../../src/database/open.ts';
import { newStudent } from '../client.ts';
import { forThisTest } from '../disposable.ts';
import { createPostgresDatabase } from '../postgres.ts';
import { runCommand, startProduct } from '../product.ts';
import { tempFolder } from '../server.ts';
import { dumpTables } from '../tables.ts';

const USED_DATABASE = join(import.meta.dirname, '../releases/0.1.0.sqlite');

async function emptyDatabase(kind: string) {
  const dataDir = tempFolder();
  const databaseUrl = kind === 'PostgreSQL' ? await createPostgresDatabase() : '';
  return { dataDir, databaseUrl, flags: ['--data', dataDir, '--database-url', databaseUrl] };
}

test.each([
  ['SQLite', 'SQLite'],
  ['SQLite', 'PostgreSQL'],
  ['PostgreSQL', 'PostgreSQL'],
  ['PostgreSQL', 'SQLite'],
])('a running %s is backed up and restored into %s with every row', async (from, to) => {
  const [source, target] = [await emptyDatabase(from), await emptyDatabase(to)];
  const file = join(tempFolder(), 'term.sqlite');
  expect(await runCommand('restore', USED_DATABASE, ...source.flags)).toMatchObject({ code: 0 });
  await forThisTest(startProduct({ data: source.dataDir, databaseUrl: source.databaseUrl }));
  // More than one batch of rows.
  const students = Array.from({ length: 1200 }, (_, index) => ({
    id: `student ${index}`,
    created_at: Date.now(),
  }));
  await useDatabase(source, (db) => db.insertInto('students').values(students).execute());

  expect(await runCommand('backup', file, ...source.flags)).toMatchObject({ code: 0, stderr: '' });
  expect(await runCommand('restore', file, ...target.flags)).toMatchObject({ code: 0, stderr: '' });
  expect(await dumpTables(target)).toEqual(await dumpTables(source));
  expect(statSync(file).mode & 0o077).toBe(0);
});

test('nothing is overwritten unless that is asked for', async () => {
  const database = await emptyDatabase('SQLite');
  const file = join(tempFolder(), 'term.sqlite');
  const running = await forThisTest(startProduct({ data: database.dataDir }));
  await newStudent(running.localUrl);
  await runCommand('backup', file, ...database.flags);
  const backedUp = await dumpTables(database);
  await newStudent(running.localUrl);
  await running.stop();
  const latest = await dumpTables(database);

  expect((await runCommand('backup', file, ...database.flags)).stderr).toMatch(/already exists/);
  expect((await runCommand('restore', file, ...database.flags)).stderr).toMatch(/already holds.*--replace/);
  expect(await dumpTables(database)).toEqual(latest);

  await runCommand('restore', file, '--replace', ...database.flags);
  expect(await dumpTables(database)).toEqual(backedUp);
});

test.each(['', 'name,email\n'.repeat(100)])('a file that is no backup restores nothing', async (text) => {
  const { dataDir, flags } = await emptyDatabase('SQLite');
  const file = join(tempFolder(), 'roster.csv');
  writeFileSync(file, text);

  const { code, stderr } = await runCommand('restore', file, '--replace', ...flags);
  expect([code, stderr]).toEqual([2, expect.stringContaining('not a Second Chance backup')]);
  expect(readdirSync(dataDir)).toEqual([]);
  expect(readFileSync(file, 'utf8')).toBe(text);
});

test.each(['SQLite', 'PostgreSQL'])('a %s that was never used gives no backup', async (kind) => {
  const folder = tempFolder();
  const { code } = await runCommand('backup', join(folder, 'term'), ...(await emptyDatabase(kind)).flags);
  expect(code).toBe(2);
  expect(readdirSync(folder)).toEqual([]);
});
