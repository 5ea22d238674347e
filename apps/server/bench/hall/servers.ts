import { fork } from 'node:child_process';
import { once } from 'node:events';
import { until } from '../../test/processes.ts';
import { startProduct, type Product } from '../../test/product.ts';

export interface Memory {
  /** The heap and buffers that are still reachable. */
  liveMb: number;
  residentMb: number;
  peakMb: number;
}

export function startProbedProduct(databaseUrl?: string, profileDir?: string): Promise<Product> {
  const flags = ['--expose-gc', `--import=${import.meta.resolve('./memory-probe.ts')}`];
  if (profileDir) flags.push('--cpu-prof', `--cpu-prof-dir=${profileDir}`);
  return startProduct({ databaseUrl, nodeFlags: flags });
}

export async function memoryOf(product: Product): Promise<Memory> {
  const from = product.output().length;
  product.signal('SIGUSR2');
  const [, json] = await until('the memory probe', () =>
    /^memory (.*)\n/m.exec(product.output().slice(from)),
  );
  return JSON.parse(json) as Memory;
}

/** It ends by itself when this process does. */
export async function startBareServer(): Promise<string> {
  const child = fork(new URL('bare-server.ts', import.meta.url));
  const [port] = await once(child, 'message');
  return `http://127.0.0.1:${port}`;
}
