import { PostgresAdapter, type Kysely } from 'kysely';

/** For row locks, which PostgreSQL needs and SQLite, with its one writer, does not have. */
export function isPostgres<Tables>(db: Kysely<Tables>): boolean {
  return db.getExecutor().adapter instanceof PostgresAdapter;
}
