import { sql } from 'kysely';
import { isPostgres } from '../dialect.ts';
import type { Database } from '../schema.ts';

/** The Socket.IO adapter passes messages over 8,000 bytes through this table. It holds nothing that lasts. */
export async function up(db: Database): Promise<void> {
  if (!isPostgres(db)) return;
  await db.schema
    .createTable('socket_io_attachments')
    .addColumn('id', 'bigserial', (column) => column.unique())
    .addColumn('created_at', 'timestamptz', (column) => column.defaultTo(sql`now()`))
    .addColumn('payload', 'bytea')
    .execute();
}
