import { InputError } from '@secondchance/core/input-error';
import { Migrator, type Migration } from 'kysely/migration';
import * as classroom from './migrations/010-classroom.ts';
import type { Database } from './schema.ts';

/** They run in the order of their names. A released migration never changes. */
const MIGRATIONS: Record<string, Migration> = {
  '010-classroom': classroom,
};

/** Brings the database up to date. On PostgreSQL, Kysely takes a lock, so nodes may start together. */
export async function migrate(db: Database): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } });
  const { error } = await migrator.migrateToLatest();
  if (error instanceof Error && /previously executed migration .* is missing/.test(error.message)) {
    throw new InputError('This database comes from a newer version of Second Chance. Upgrade to open it.');
  }
  if (error) throw error;
}
