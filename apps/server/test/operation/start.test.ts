import { sql } from 'kysely';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openDatabase, sqlitePathIn } from '../../src/database/open.ts';
import { forThisTest } from '../disposable.ts';
import { createPostgresDatabase } from '../postgres.ts';
import { freePort } from '../processes.ts';
import { runCommand, startProduct } from '../product.ts';
import { tempFolder } from '../server.ts';

async function expectRefusal(args: string[], message: RegExp) {
  const { code, stderr } = await runCommand('serve', '--host', '127.0.0.1', '--port', '0', ...args);
  expect(stderr).toMatch(message);
  expect(stderr.trim().split('\n')).toHaveLength(1);
  expect(code).toBe(2);
  return stderr;
}

test('a port in use is named, with the way out', async () => {
  const { port } = await forThisTest(startProduct());
  await expectRefusal(['--data', tempFolder(), '--port', String(port)], /Port \d+ is in use.*--port/);
});

test('a data folder that cannot be written is named', async () => {
  const file = join(tempFolder(), 'a-file');
  writeFileSync(file, '');
  await expectRefusal(['--data', join(file, 'data')], /Cannot write to the data folder .*a-file.*--data/);
});

test('a damaged database is reported', async () => {
  const folder = tempFolder();
  writeFileSync(sqlitePathIn(folder), 'not a database, but long enough to be read as one '.repeat(100));
  await expectRefusal(['--data', folder], /is damaged/);
});

test.each(['SQLite', 'PostgreSQL'])('a %s database from a newer version is refused', async (kind) => {
  const dataDir = tempFolder();
  const databaseUrl = kind === 'PostgreSQL' ? await createPostgresDatabase() : '';
  const { db } = await openDatabase({ dataDir, databaseUrl });
  await sql`insert into kysely_migration values ('999-future', '2999-01-01T00:00:00.000Z')`.execute(db);
  await db.destroy();
  await expectRefusal(['--data', dataDir, '--database-url', databaseUrl], /newer version.*Upgrade/);
});

test('a PostgreSQL that is not there is named without its password', async () => {
  const url = `postgres://teacher:hunter2@127.0.0.1:${await freePort()}/paging`;
  const message = await expectRefusal(['--database-url', url], /PostgreSQL at 127.0.0.1:\d+\/paging/);
  expect(message).not.toContain('hunter2');
});

test('nodes that start together on an empty database all come up', async () => {
  const databaseUrl = await createPostgresDatabase();
  const starts = await Promise.allSettled([1, 2, 3].map(() => forThisTest(startProduct({ databaseUrl }))));
  expect(starts.filter(({ status }) => status === 'rejected')).toEqual([]);
});
