import type { Scanner } from './scanner.ts';

/** What a record turned out to be. READ and WRITE are also the values of a trace's write bit. */
const READ = 0;
const WRITE = 1;
export const SKIP = 2;
export const BAD = 3;

export interface LineFormat {
  name: string;
  summary: string;
  example: string;
  /** Matches a trimmed line of this format. */
  line: RegExp;
  /** Some line must match this too, where a short reference string could pass for the format. */
  telltale?: RegExp;
  /** A line may hold any number of records. */
  longLines?: boolean;
  /** Reads the record at the cursor, and leaves its number in the scanner. */
  read(scanner: Scanner, numbersArePages: boolean): number;
}

const code = (character: string): number => character.charCodeAt(0);
const [COMMA, COLON, EQUALS, DASH, OPEN, CLOSE] = [...',:=-()'].map(code);

/** A table from a byte, in either case, to what it means. */
function meanings(reads: string, writes: string, skips = ''): Uint8Array {
  const table = new Uint8Array(256).fill(BAD);
  for (const [meaning, characters] of [
    [READ, reads],
    [WRITE, writes],
    [SKIP, skips],
  ] as const) {
    for (const character of characters + characters.toUpperCase()) table[code(character)] = meaning;
  }
  return table;
}

const LACKEY_KINDS = meanings('il', 'sm');
const LOAD_STORE_KINDS = meanings('lr', 'sw');
const DINERO_KINDS = meanings('02', '1');
const MARKS = meanings('r', 'w');
const BETWEEN_NUMBERS = meanings('', '', ' \t\r\n,;[]"');

function readKindThenAddress(scanner: Scanner, kinds: Uint8Array): number {
  const kind = kinds[scanner.take()];
  return scanner.skipBlanks() && scanner.hex() ? kind : BAD;
}

function endRecord(scanner: Scanner, kind: number): number {
  return scanner.ignoreRest() ? kind : BAD;
}

/** Reads `:w`, `(w)`, `w` or ` w` after a number. Without a mark it is a read. */
function readMark(scanner: Scanner): number {
  if (scanner.accept(COLON)) return MARKS[scanner.take()];
  if (scanner.accept(OPEN)) {
    const kind = MARKS[scanner.take()];
    return scanner.accept(CLOSE) ? kind : BAD;
  }
  const afterNumber = scanner.at;
  scanner.skipBlanks();
  const kind = MARKS[scanner.take()];
  if (kind !== BAD) return kind;
  scanner.at = afterNumber;
  return READ;
}

export const NUMBERS: LineFormat = {
  name: 'numbers',
  summary: 'Decimal pages, or addresses if a page size is given or they start with 0x',
  example: '16916',
  line: /^[\s,;["]*(?:(?:0x[\da-f]+|\d+)(?::[rw]|\([rw]\)|\s*[rw])?(?:[\s,;[\]"]+|$))+$/i,
  longLines: true,
  read(scanner, numbersArePages) {
    if (BETWEEN_NUMBERS[scanner.bytes[scanner.at]] === SKIP) {
      scanner.at++;
      return SKIP;
    }
    if (!(scanner.atHexPrefix() ? scanner.hex() : scanner.decimal(numbersArePages))) return BAD;
    const kind = scanner.atLineEnd() ? READ : readMark(scanner);
    return BETWEEN_NUMBERS[scanner.bytes[scanner.at]] === SKIP ? kind : BAD;
  },
};

/** The formats with one hexadecimal address a line, in the order that detection tries them. */
export const ADDRESS_FORMATS: readonly LineFormat[] = [
  {
    name: 'lackey',
    summary: 'Valgrind’s lackey: I and L read, S and M write',
    example: 'S 1fff000ce8,8',
    line: /^[ILSM]\s+[\da-f]{4,},\d+$/i,
    read(scanner) {
      if (scanner.accept(EQUALS) || scanner.accept(DASH)) {
        scanner.skipToLineEnd();
        return SKIP;
      }
      const kind = readKindThenAddress(scanner, LACKEY_KINDS);
      if (!scanner.accept(COMMA)) return BAD;
      scanner.skipToLineEnd();
      return kind;
    },
  },
  {
    name: 'pin',
    summary: 'Pin’s pinatrace: the instruction, R or W, then the data address',
    example: '0x40054b: W 0x7fffc7177828',
    line: /^(?:0x)?[\da-f]+:\s+[RW]\s+(?:0x[\da-f]+|[\da-f]{4,})(?:\s|$)/i,
    read(scanner) {
      if (!scanner.skipHex() || !scanner.accept(COLON)) return BAD;
      scanner.skipBlanks();
      return endRecord(scanner, readKindThenAddress(scanner, MARKS));
    },
  },
  {
    name: 'load-store',
    summary: 'l or R reads, s or W writes; later fields are ignored',
    example: 'l 0x1fffff58',
    line: /^[lsrw]\s+(?:0x)?[\da-f]+(?:\s|$)/i,
    telltale: /^.\s+(?:0x|[\da-f]{4})/i,
    read: (scanner) => endRecord(scanner, readKindThenAddress(scanner, LOAD_STORE_KINDS)),
  },
  {
    name: 'read-write',
    summary: 'An address, then R or W',
    example: '0041f7a0 R',
    line: /^(?:0x)?[\da-f]+\s+[RW]$/i,
    telltale: /^(?:0x|[\da-f]{4}|\d+[a-f])/i,
    read(scanner) {
      if (!scanner.hex() || !scanner.skipBlanks()) return BAD;
      return endRecord(scanner, MARKS[scanner.take()]);
    },
  },
  {
    name: 'dinero',
    summary: 'Dinero: 0 and 2 read, 1 writes; later fields are ignored',
    example: '2 408ed4',
    line: /^[012]\s+(?:0x)?[\da-f]+(?:\s|$)/i,
    telltale: /^.\s+(?:0x|[\da-f]{4,}$|\d+[a-f]|[a-f]+\d|[\da-f]{6})/i,
    read: (scanner) => endRecord(scanner, readKindThenAddress(scanner, DINERO_KINDS)),
  },
  {
    name: 'hex',
    summary: 'An address alone, which is read',
    example: '0041f7a0',
    line: /^[\da-f]{4,}$/i,
    telltale: /^\d+[a-f]/i,
    read(scanner) {
      if (!scanner.hex()) return BAD;
      scanner.skipBlanks();
      return scanner.atLineEnd() ? READ : BAD;
    },
  },
];
