import { sql } from 'kysely';
import type { Database } from '../src/database/schema.ts';

/** Every stored row as text, to search or to compare. Messages in flight between nodes are left out. */
export async function dumpDatabase(db: Database) {
  const lines = [];
  for (const { name } of await db.introspection.getTables()) {
    if (name === 'socket_io_attachments') continue;
    const { rows } = await sql`select * from ${sql.table(name)}`.execute(db);
    lines.push(...rows.map((row) => `${name} ${JSON.stringify(row)}`));
  }
  return lines.sort().join('\n');
}
