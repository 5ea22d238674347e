import { expect, test } from 'vitest';
import { clientOf } from '../../test/client.ts';
import { startTestServer } from '../../test/server.ts';
import { lanAddresses } from './addresses.ts';

test('under a sub-path, routes answer whether or not the proxy strips it', async () => {
  const { port } = await startTestServer({ publicUrl: 'https://example.edu/os/paging' });
  const client = clientOf(`http://127.0.0.1:${port}`);
  expect((await client.get('/os/paging/healthz')).body).toEqual({ status: 'ok' });
  expect((await client.get('/healthz')).body).toEqual({ status: 'ok' });
  expect((await client.post('/os/pagingx/api/students')).status).toBe(404);
});

test("another site's page is refused, and our own is not", async () => {
  const { url } = await startTestServer();
  const foreign = await clientOf(url, { origin: 'http://elsewhere.test' }).post('/api/students');
  expect([foreign.status, foreign.body.code]).toEqual([403, 'forbidden']);
  expect((await clientOf(url, { origin: url }).post('/api/students')).status).toBe(200);
});

test('the address of the Wi-Fi comes before that of a container bridge', () => {
  const ipv4 = (address, internal = false) => [{ family: 'IPv4', address, internal }];
  const interfaces = {
    lo: ipv4('127.0.0.1', true),
    docker0: ipv4('172.17.0.1'),
    eth0: ipv4('169.254.3.4'),
    wlan0: ipv4('192.168.1.20'),
  };
  expect(lanAddresses(interfaces)).toEqual(['192.168.1.20', '172.17.0.1']);
});
