import { expect, onTestFinished, test } from 'vitest';
import { clientOf } from '../../test/client.ts';
import { cookieFrom, newInstructor } from '../../test/instructors.ts';
import { connectConsole } from '../../test/live.ts';
import { startTestServer, tempFolder } from '../../test/server.ts';
import { startDemo, type Demo } from '../demo/demo.ts';

async function start(dataDir: string) {
  const demo = await startDemo({ dataDir, port: 0, host: '127.0.0.1', logLevel: 'error' });
  onTestFinished(() => demo.close());
  return demo;
}

async function follow({ localUrl }: Demo, link: string) {
  const response = await fetch(localUrl + link, { redirect: 'manual' });
  return {
    status: response.status,
    page: response.headers.get('location') ?? '',
    lecturer: clientOf(localUrl, { cookie: cookieFrom(response) }),
  };
}

test('the demo has full dashboards, a class that answers by itself, and new links at each start', async () => {
  const folder = tempFolder();
  const demo = await start(folder);
  const { lecturer, page } = await follow(demo, demo.links.session);
  const overview = (await lecturer.get('/api/courses/demo/reports/overview')).body;
  const grid = (await lecturer.get('/api/courses/demo/reports/students')).body;
  for (const list of [overview.teachAgain, overview.mistakes, grid.needHelp])
    expect(list).not.toHaveLength(0);
  for (const { name } of grid.students) expect(name).toMatch(/^Simulated student \d+$/);

  const teacher = await connectConsole(lecturer, page.split('/').at(-1) ?? '');
  await teacher.run('next');
  await expect.poll(() => teacher.latest.turnout?.answered, { timeout: 60_000 }).toBe(grid.students.length);
  await demo.close();

  const again = await start(folder);
  expect((await follow(again, demo.links.session)).status).toBe(401);
  const returned = await follow(again, again.links.dashboards);
  expect((await returned.lecturer.get('/api/courses/demo/reports/overview')).body).toEqual(overview);
}, 120_000);

test('the demo refuses a folder that holds real data', async () => {
  const dataDir = tempFolder();
  await newInstructor(await startTestServer({ dataDir }));
  await expect(start(dataDir)).rejects.toThrow(/holds real data/);
});
