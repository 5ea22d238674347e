import { untyped } from '../src/backup/copy-tables.ts';
import { useDatabase, type DatabaseLocation } from '../src/database/open.ts';

/** Every row of every table, in a form that is the same on both databases. */
export function dumpTables(location: DatabaseLocation): Promise<Record<string, string[]>> {
  const plain = (_key: string, value: unknown) => (typeof value === 'boolean' ? Number(value) : value);
  return useDatabase(location, async (db) => {
    const dump: Record<string, string[]> = {};
    for (const { name } of await db.introspection.getTables()) {
      const rows = await untyped(db).selectFrom(name).selectAll().execute();
      dump[name] = rows.map((row) => JSON.stringify(row, plain)).sort();
    }
    return dump;
  });
}
