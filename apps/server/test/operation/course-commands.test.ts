import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { clientOf } from '../client.ts';
import { newInstructor } from '../instructors.ts';
import { runCommand } from '../product.ts';
import { startTestServer, tempFolder } from '../server.ts';

test('roster prints what an import would read, and exits 2 on a file that it cannot', async () => {
  const file = join(tempFolder(), 'class.csv');
  writeFileSync(file, 'Autumn\nName;Student ID\nZoë Sample;00123\n');
  expect(JSON.parse((await runCommand('roster', file, '--json')).stdout)).toEqual({
    students: [{ name: 'Zoë Sample', id: '00123', login: null, email: null }],
    skipped: [{ row: 1, reason: 'A title above the list' }],
  });
  expect(await runCommand('roster', `${file}.missing`)).toMatchObject({ code: 2, stdout: '' });
});

test('reset-password prints a password that the running server accepts', async () => {
  const server = await startTestServer();
  const { email } = await newInstructor(server);
  const { dataDir, databaseUrl } = server.context.config;
  const storage = databaseUrl ? ['--database-url', databaseUrl] : ['--data', dataDir];

  const password = /is: (\S+)/.exec((await runCommand('reset-password', email, ...storage)).stdout)?.[1];

  expect((await clientOf(server.url).post('/api/account/sign-in', { email, password })).status).toBe(204);
  expect((await runCommand('reset-password', email, '--data', tempFolder())).code).toBe(2);
});
