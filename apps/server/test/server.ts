import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { ServerConfig } from '../src/config.ts';
import { startServer } from '../src/server.ts';

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'secondchance-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A real server on loopback with a database of its own, closed when the test ends. */
export async function startTestServer(overrides: Partial<ServerConfig> = {}) {
  const dataDir = overrides.dataDir ?? tempFolder();
  const server = await startServer({ port: 0, host: '127.0.0.1', logLevel: 'error', ...overrides, dataDir });
  onTestFinished(() => server.close());
  return { ...server, url: server.localUrl, db: server.context.db };
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;
