import type { Database, Statement } from 'better-sqlite3';
import type { SqliteDatabase } from 'kysely';

const MAX_STATEMENTS = 500;
/** Longer ones list many rows, and seldom come again in the same length. */
const MAX_SQL_LENGTH = 2000;

/** Kysely prepares each query anew. That costs more than running it, and holds memory that V8 does not see. */
export function withStatementCache(database: Database): SqliteDatabase {
  const statements = new Map<string, Statement>();
  return {
    close: () => void database.close(),
    prepare(sql) {
      const cached = statements.get(sql);
      if (cached && !cached.busy) return cached;
      const statement = database.prepare(sql);
      if (statements.size >= MAX_STATEMENTS) statements.clear();
      if (sql.length <= MAX_SQL_LENGTH) statements.set(sql, statement);
      return statement;
    },
  };
}
