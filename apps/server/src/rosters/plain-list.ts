import type { Columns } from './headers.ts';

const EMAIL = /^[^\s@]+@[^\s@]+$/;
const ID = /^[a-z]{0,4}-?\d[\w./-]*$/i;
const BULLET = /^\s*(?:[-*•]|\d{1,4}[.)])\s+/;

/** One typed line as name, id and email, whatever their order and punctuation. */
function splitLine(line: string): string[] {
  const words = line
    .replace(BULLET, '')
    .replace(/[\t;|<>"]|,(?=\S)/g, (mark) => (mark === ',' ? ', ' : ' '))
    .split(/\s+/);
  const take = (pattern: RegExp): string => {
    const bare = words.map((word) => word.replace(/^\(|[),]{1,2}$/g, ''));
    const index = bare.findIndex((word) => pattern.test(word));
    if (index < 0) return '';
    words.splice(index, 1);
    return bare[index];
  };
  const email = take(EMAIL);
  // "Student 7" is a name.
  const id = take(/^(?=(?:\D*\d){3})[a-z]{0,4}-?\d[\w./-]*$/i);
  const name = words.join(' ').replace(/^[\s,–-]{1,9}|[\s,–-]{1,9}$/g, '');
  return [name, id, email];
}

/** A list without headers or regular columns: a student a line, or a mail program's line of recipients. */
export function splitPlainList(lines: string[]): string[][] {
  const entries = lines.flatMap((line) => {
    if (line.split('@').length <= 2) return [line];
    return line.match(/[^@]*@[^\s,;]*[,;]?/gy) ?? [];
  });
  return entries.map((line) => (/^\s*(?:#|```)/.test(line) ? [line] : splitLine(line)));
}

function mostly(cells: string[], fits: (cell: string) => boolean): boolean {
  return cells.filter(fits).length >= cells.length / 2;
}

/** What each column of a table without known headers holds, going by its cells. */
export function inferColumns(rows: string[][]): Columns {
  const width = Math.max(0, ...rows.map((cells) => cells.length));
  const columns: Columns = [];
  let fullNames = false;
  for (let index = 0; index < width; index++) {
    const cells = rows.map((row) => row[index]).filter(Boolean);
    const free = (field: Columns[number]): Columns[number] => (columns.includes(field) ? null : field);
    const countsRows = cells.length > 1 && cells.every((cell, i) => cell === String(i + 1));
    if (cells.length === 0 || countsRows) columns.push(null);
    else if (mostly(cells, (cell) => EMAIL.test(cell))) columns.push(free('email'));
    else if (mostly(cells, (cell) => ID.test(cell))) columns.push(free('id'));
    else if (!columns.includes('name') && !columns.includes('firstName')) {
      fullNames = cells.filter((cell) => cell.includes(' ')).length > cells.length / 2;
      columns.push('name');
    } else if (!fullNames && columns[index - 1] === 'name') {
      columns.splice(index - 1, 1, 'firstName', 'lastName');
    } else columns.push(mostly(cells, (cell) => /^[a-z][a-z\d._]+$/.test(cell)) ? free('login') : null);
  }
  return columns;
}

/** Whether the first row has a word where all others have an address or a number: headers in another language. */
export function looksLikeHeader(cells: string[], columns: Columns): boolean {
  const misfit = (field: Columns[number], pattern: RegExp): boolean => {
    const cell = cells[columns.indexOf(field)];
    return Boolean(cell) && !pattern.test(cell);
  };
  return !cells.some((cell) => EMAIL.test(cell)) && (misfit('email', EMAIL) || misfit('id', /\d/));
}
