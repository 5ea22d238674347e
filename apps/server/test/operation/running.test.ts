import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { clientOf, newStudent } from '../client.ts';
import { forThisTest } from '../disposable.ts';
import { startPostgres } from '../postgres-server.ts';
import { until } from '../processes.ts';
import { startProduct } from '../product.ts';

test('a node is ready only while its database answers', async () => {
  const postgres = await forThisTest(startPostgres());
  const { localUrl } = await forThisTest(startProduct({ databaseUrl: postgres.url }));
  const status = async () => (await clientOf(localUrl).get('/healthz')).status;

  await postgres.stop();
  expect(await status()).toBe(503);
  await postgres.start();
  await expect.poll(status).toBe(200);
});

test('a signal, even a repeated one, lets the request in hand finish and closes the database', async () => {
  const product = await forThisTest(startProduct({ args: ['--log-level', 'info'] }));
  const headers = { 'content-type': 'application/json', expect: '100-continue' };
  const inHand = request(`${product.localUrl}/api/students`, { method: 'POST', headers });
  await once(inHand, 'continue');

  const exitCode = product.stop('SIGINT');
  await until('the shutdown to begin', () => product.output().includes('shutting down'));
  void product.stop('SIGINT');
  const [response] = await once(inHand.end('{}'), 'response');
  response.resume();

  expect(response.statusCode).toBeLessThan(300);
  expect(await exitCode).toBe(0);
  expect(readdirSync(product.data)).toEqual(['secondchance.sqlite']);
});

test('the log is JSON, and holds no token from a header or an address', async () => {
  const product = await forThisTest(startProduct({ args: ['--log-level', 'debug'] }));
  const student = await newStudent(product.localUrl);
  await student.get(`/invite/${student.token}`);
  await student.get(`/api/nothing?token=${student.token}`);
  await student.get(`/%E0${student.token}`);
  await product.stop();

  const lines = product.output().match(/^\{.*/gm) ?? [];
  expect(lines.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ req: { method: 'POST', route: '/api/students' } }),
  );
  expect(product.output()).not.toContain(student.token);
});
