import type { FastifyBaseLogger } from 'fastify';
import type { ServerConfig } from './config.ts';
import type { Database } from './database/schema.ts';

/** What every feature is handed. */
export interface ServerContext {
  db: Database;
  config: ServerConfig;
  log: FastifyBaseLogger;
}
