import { ADDRESS_FORMATS, NUMBERS, type LineFormat } from './formats.ts';

const LINES_TRIED = 500;
const LONGEST_LINE_TRIED = 1000;
const COMMENT = /^(?:#|==\d+==|--\d+--)/;
const HEX_NUMBER = /\b0x[\da-f]/i;
const NUMBER_THEN_MARK = /^\d+\s+[rw]$/i;

/**
 * The format of a trace that starts with this text, or undefined for a reference string. Most lines decide,
 * so that a bad line near the start is reported as one, and does not hide the format.
 */
export function detectFormat(start: string, isWhole: boolean): LineFormat | undefined {
  const lines = start
    .split(/[\r\n]+/)
    .map((line) => line.slice(0, LONGEST_LINE_TRIED).trim())
    .filter((line) => line !== '' && !COMMENT.test(line))
    .slice(0, LINES_TRIED);

  function fits({ line, telltale }: LineFormat): boolean {
    const matching = lines.filter((text) => line.test(text));
    return matching.length >= lines.length / 2 && matching.some((text) => telltale?.test(text) ?? true);
  }

  const format = ADDRESS_FORMATS.find(fits);
  if (format) return format;
  if (lines.some((line) => HEX_NUMBER.test(line) || NUMBER_THEN_MARK.test(line))) return NUMBERS;
  // A reference string can be written in more ways, so only a text worth streaming is taken for plain numbers.
  const body = lines.length > 1 && isHeader(lines[0]) ? lines.slice(1) : lines;
  const numeric = body.filter((line) => NUMBERS.line.test(line));
  return !isWhole && NUMBERS.line.test(body[0] ?? '') && numeric.length >= 0.9 * body.length
    ? NUMBERS
    : undefined;
}

/** Words above the data, such as a column's name. */
export function isHeader(line: string): boolean {
  return /^"?\p{L}{2}[^\d]*$/u.test(line.trim());
}
