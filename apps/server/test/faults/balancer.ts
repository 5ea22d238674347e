import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { pipeline } from 'node:stream';
import { onTestFinished } from 'vitest';
import type { Product } from '../product.ts';

/** One address for several nodes. It deals out connections in turn, to dead nodes too. */
export async function startBalancer(nodes: Product[]): Promise<string> {
  let turn = 0;
  const server = createServer({ noDelay: true }, (client) => {
    const node = connect({ port: nodes[turn++ % nodes.length].port, host: '127.0.0.1', noDelay: true });
    pipeline(client, node, client, () => {});
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
