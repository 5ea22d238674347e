import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { endProcess, freePort, hasEnded, recordOutput, until } from './processes.ts';

const LAUNCHER = fileURLToPath(new URL('../../../bin/secondchance.js', import.meta.url));

export interface ProductOptions {
  /** The program and its first arguments. By default, this checkout's build. */
  command?: string[];
  /** The command that starts it. By default, `serve`. */
  subcommand?: 'serve' | 'demo';
  /** A folder that the caller owns. By default a temporary one, removed by `dispose`. */
  data?: string;
  databaseUrl?: string;
  /** The address that browsers use, given the port. It may have a path. */
  publicUrl?: (port: number) => string;
  args?: string[];
  nodeFlags?: string[];
  env?: NodeJS.ProcessEnv;
}

/** The built product as a process of its own. It keeps its port and data from one start to the next. */
export interface Product {
  port: number;
  data: string;
  /** Where Node reaches it: loopback and the sub-path, with no final slash. */
  localUrl: string;
  /** Where browsers reach it, with no final slash. */
  url: string;
  signal(signal: NodeJS.Signals): void;
  /** All that it has printed since its latest start. */
  output(): string;
  /** The one-time link that creates the first instructor. */
  setupLink(): Promise<string>;
  start(): Promise<void>;
  stop(signal?: NodeJS.Signals): Promise<number | null>;
  restart(signal?: NodeJS.Signals): Promise<void>;
  dispose(): Promise<void>;
}

export async function startProduct(options: ProductOptions = {}): Promise<Product> {
  const port = await freePort();
  const data = options.data ?? (await mkdtemp(join(tmpdir(), 'secondchance-')));
  const url = options.publicUrl?.(port) ?? `http://127.0.0.1:${port}`;
  const localUrl = `http://127.0.0.1:${port}${new URL(url).pathname.replace(/\/$/, '')}`;
  const [program, ...args] = [
    ...(options.command ?? [process.execPath, ...(options.nodeFlags ?? []), LAUNCHER]),
    options.subcommand ?? 'serve',
    ...['--host', '127.0.0.1', '--port', String(port), '--data', data, '--public-url', url],
    ...(options.databaseUrl ? ['--database-url', options.databaseUrl] : []),
    ...(options.args ?? []),
  ];
  let child: ChildProcess | undefined;
  let output = () => '';

  const product: Product = {
    port,
    data,
    localUrl,
    url,
    signal: (signal) => void child?.kill(signal),
    output: () => output(),
    setupLink: () => until('the setup link', () => /https?:\/\/\S+\/setup\S+(?=\s)/.exec(output())?.[0]),
    async start() {
      const started = (child = spawn(program, args, { env: { ...process.env, ...options.env } }));
      output = recordOutput(started);
      await until('the server to be ready', () => {
        if (hasEnded(started)) throw new Error(`The server ended as it started:\n${output()}`);
        return isHealthy(localUrl);
      });
    },
    stop: async (signal = 'SIGTERM') => (child ? endProcess(child, signal) : null),
    async restart(signal) {
      await product.stop(signal);
      await product.start();
    },
    async dispose() {
      await product.stop('SIGKILL');
      if (!options.data) await rm(data, { recursive: true, force: true, maxRetries: 3 });
    },
  };

  try {
    await product.start();
  } catch (error) {
    await product.dispose();
    throw error;
  }
  return product;
}

export async function isHealthy(url: string): Promise<boolean> {
  const response = await fetch(`${url}/healthz`).catch(() => undefined);
  await response?.body?.cancel();
  return response?.ok ?? false;
}

/** Runs one command of the built product to its end. */
export function runCommand(...args: string[]): Promise<{ code: unknown; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    execFile(process.execPath, [LAUNCHER, ...args], { timeout: 120_000 }, (error, stdout, stderr) => {
      resolve({ code: error ? error.code : 0, stdout, stderr });
    });
  });
}
