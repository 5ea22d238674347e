export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const TAB = 0x09;
const ZERO = 0x30;
const LOWER_CASE = 0x20;
const LOWER_X = 0x78;

const HEX_DIGIT = new Int8Array(256).fill(-1);
for (const digit of '0123456789abcdefABCDEF') HEX_DIGIT[digit.charCodeAt(0)] = Number.parseInt(digit, 16);

/**
 * A cursor over a block of a trace. The block ends with a line break, so no method needs to look for its end.
 * Numbers are read into two 32-bit halves, which keeps 64-bit addresses exact without allocating.
 */
export class Scanner {
  bytes: Uint8Array = new Uint8Array(0);
  at = 0;
  high = 0;
  low = 0;
  /** The last number is a page already, and not an address. */
  isPage = false;

  /** Steps over one byte if it is this one. */
  accept(byte: number): boolean {
    if (this.bytes[this.at] !== byte) return false;
    this.at++;
    return true;
  }

  /** Reads one byte. At the end of a line it stays, and gives the line break. */
  take(): number {
    return this.atLineEnd() ? LINE_FEED : this.bytes[this.at++];
  }

  /** Says whether there were any. */
  skipBlanks(): boolean {
    const { bytes, at: start } = this;
    let at = start;
    while (bytes[at] === SPACE || bytes[at] === TAB) at++;
    this.at = at;
    return at > start;
  }

  atLineEnd(): boolean {
    const byte = this.bytes[this.at];
    return byte === LINE_FEED || byte === CARRIAGE_RETURN;
  }

  skipToLineEnd(): void {
    while (!this.atLineEnd()) this.at++;
  }

  /** Ends a record whose later fields do not matter. Fails if the last field has not ended. */
  ignoreRest(): boolean {
    if (this.atLineEnd()) return true;
    if (!this.skipBlanks()) return false;
    this.skipToLineEnd();
    return true;
  }

  atHexPrefix(): boolean {
    return this.bytes[this.at] === ZERO && (this.bytes[this.at + 1] | LOWER_CASE) === LOWER_X;
  }

  /** Reads a hexadecimal address, with or without 0x. Fails if there is none, or it passes 64 bits. */
  hex(): boolean {
    const { bytes } = this;
    const start = this.atHexPrefix() ? this.at + 2 : this.at;
    let at = start;
    let high = 0;
    let low = 0;
    let overflow = 0;
    for (let digit = HEX_DIGIT[bytes[at]]; digit >= 0; digit = HEX_DIGIT[bytes[++at]]) {
      overflow |= high >>> 28;
      high = (high << 4) | (low >>> 28);
      low = (low << 4) | digit;
    }
    this.finish(at, high, low, false);
    return at > start && overflow === 0;
  }

  /** Passes a hexadecimal number whose value does not matter. Fails if there is none. */
  skipHex(): boolean {
    const { bytes } = this;
    const start = this.atHexPrefix() ? this.at + 2 : this.at;
    let at = start;
    while (HEX_DIGIT[bytes[at]] >= 0) at++;
    this.at = at;
    return at > start;
  }

  /** Reads a decimal number. Fails if there is none, or it passes 64 bits. */
  decimal(isPage: boolean): boolean {
    const { bytes, at: start } = this;
    let at = start;
    let high = 0;
    let low = 0;
    for (let digit = HEX_DIGIT[bytes[at]]; digit >= 0 && digit <= 9; digit = HEX_DIGIT[bytes[++at]]) {
      low = low * 10 + digit;
      high *= 10;
      if (low < 2 ** 32) continue;
      const carry = Math.floor(low / 2 ** 32);
      high += carry;
      low -= carry * 2 ** 32;
    }
    this.finish(at, high | 0, low | 0, isPage);
    return at > start && high < 2 ** 32;
  }

  private finish(at: number, high: number, low: number, isPage: boolean): void {
    this.at = at;
    this.high = high;
    this.low = low;
    this.isPage = isPage;
  }
}
