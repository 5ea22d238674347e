import type { CsvCell } from '@secondchance/core/csv';
import { formatColumns, print, type OutputFlags } from '../engine/output.ts';

/** Prints the result as JSON, its first table as CSV, or all its tables for people. */
export async function printReport(
  result: unknown,
  tables: CsvCell[][][],
  { json, csv }: OutputFlags,
): Promise<void> {
  if (json) return print([`${JSON.stringify(result)}\n`]);
  if (!csv) return print([tables.map((table) => formatColumns(table)).join('\n')]);
  const { formatCsvRows } = await import('@secondchance/core/csv');
  return print([formatCsvRows(tables[0])]);
}
