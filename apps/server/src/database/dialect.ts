import { PostgresAdapter } from 'kysely';
import type { Database } from './schema.ts';

/** For row locks, which PostgreSQL needs and SQLite, with its one writer, does not have. */
export function isPostgres(db: Database): boolean {
  return db.getExecutor().adapter instanceof PostgresAdapter;
}
