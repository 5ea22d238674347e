import { InputError } from '@secondchance/core/input-error';
import { ROSTER_LIMITS } from '@secondchance/core/protocol/rosters';
import { CsvError, parse } from 'csv-parse/sync';
import { findHeader } from './headers.ts';
import { splitPlainList } from './plain-list.ts';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_LINES = 100;

function parseRows(text: string, delimiter: string): string[][] {
  return parse(text.replaceAll(new RegExp(`(^|[${delimiter}]) +"`, 'gm'), '$1"'), {
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
  });
}

/** Known headers count most; after them, the share of rows that have the same number of cells. */
function separatorScore(sample: string[], separator: string): number {
  const rows = sample.map((line) =>
    line.replace(/"[^"]*"/g, (quoted) => quoted.replace(/[\t;,|]/g, ' ')).split(separator),
  );
  const widths = Map.groupBy(rows, (cells) => cells.length);
  widths.delete(1);
  const regular = Math.max(0, ...[...widths.values()].map((same) => same.length)) / rows.length;
  return findHeader(rows).matches + regular;
}

/** The rows of a text file, empty ones included, so that an index gives the row's number. */
export function splitText(raw: string): string[][] {
  const lines = raw.split(/\r\n?|\n/, ROSTER_LIMITS.rows + 1);
  if (lines.length > ROSTER_LIMITS.rows)
    throw new InputError(`The file has over ${ROSTER_LIMITS.rows} rows.`);
  // Excel's way to declare the separator.
  const declared = /^"?sep=([\t;,|])"?\s*$/i.exec(lines[0])?.[1];
  if (declared) lines[0] = '';
  const long = lines.findIndex((line) => line.length > 100 * ROSTER_LIMITS.columns);
  if (long >= 0) throw new InputError(`Row ${long + 1} is too long to be part of a roster.`);

  const sample = lines.filter((line) => line.trim() !== '').slice(0, SAMPLE_LINES);
  if (sample.length === 0) return [];
  const scores = SEPARATORS.map((separator) => separatorScore(sample, separator));
  const best = Math.max(...scores);
  const separator = declared ?? SEPARATORS[scores.indexOf(best)];
  const headers = findHeader(sample.map((line) => line.split(separator))).matches;
  const tabular = separator === '\t' || /,\S/.test(sample.at(-1) ?? '') || separator !== ',';
  // Typed lists put commas inside names, and do not keep to columns.
  if (
    headers === 0 &&
    (best < 0.6 || !tabular || sample.length === 1 || sample.some((line) => /<.+@/.test(line)))
  ) {
    return splitPlainList(lines);
  }
  try {
    return parseRows(lines.join('\n'), separator);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError(`Row ${Number(error.records) + 1} opens a quotation mark that is never closed.`);
  }
}
