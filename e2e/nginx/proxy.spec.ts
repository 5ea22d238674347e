import { setDefaultCACertificates } from 'node:tls';
import { clientOf } from '../../apps/server/test/client.ts';
import { playShortClass, SHORT_CLASS_SCORES } from '../../apps/server/test/hall/short-class.ts';
import { startPostgres } from '../../apps/server/test/postgres-server.ts';
import { freePort } from '../../apps/server/test/processes.ts';
import { startProduct } from '../../apps/server/test/product.ts';
import { expect, test } from '../support/fixtures.ts';
import { createFirstInstructor } from '../support/instructor.ts';
import { startNginx } from './nginx.ts';

test('two nodes run a class behind nginx, with TLS and a sub-path', async ({ openLaptop }) => {
  const port = await freePort();
  const url = `https://127.0.0.1:${port}/paging`;
  const postgres = await startPostgres();
  const node = { databaseUrl: postgres.url, publicUrl: () => url, args: ['--trust-proxy', '127.0.0.1'] };
  const nodes = [await startProduct(node), await startProduct(node)];
  const nginx = await startNginx(
    port,
    nodes.map((product) => product.port),
  );
  try {
    const laptop = await openLaptop({ ignoreHTTPSErrors: true });
    await createFirstInstructor(laptop, await nodes[0].setupLink());
    const cookies = await laptop.context().cookies();
    for (const cookie of cookies) expect(cookie).toMatchObject({ secure: true, path: '/paging' });
    await laptop.goto(url);
    await expect(laptop.getByRole('heading', { level: 1 })).toBeVisible();

    setDefaultCACertificates([nginx.certificate]);
    const instructor = clientOf(url, {
      cookie: cookies.map(({ name, value }) => `${name}=${value}`).join('; '),
    });
    expect(await playShortClass(instructor), 'over WebSocket').toEqual(SHORT_CLASS_SCORES);
    // Without reconnection, one request that strays to the other node would end the class.
    const polling = { transports: ['polling'], withCredentials: true, reconnection: false };
    expect(await playShortClass(instructor, polling), 'over long polling').toEqual(SHORT_CLASS_SCORES);
    await nodes[0].stop('SIGKILL');
    expect(await playShortClass(instructor), 'with one node dead').toEqual(SHORT_CLASS_SCORES);
  } finally {
    for (const started of [nginx, ...nodes, postgres]) await started.dispose();
  }
});
