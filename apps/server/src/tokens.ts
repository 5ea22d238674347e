import { hash, randomBytes, randomInt } from 'node:crypto';

// Without 0, O, 1, I and L, which are confused from the back of a hall.
const CODE_ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';

export function newId(): string {
  return randomBytes(9).toString('base64url');
}

export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

/** For a question that a student cannot generate again to read its key. */
export function newSeed(): number {
  return randomInt(2 ** 31);
}

/** Tokens are long and random, so a fast hash keeps a stolen database from signing anyone in. */
export function hashToken(token: string): string {
  return hash('sha256', token, 'base64url');
}

/** A code that people read and type. */
export function newCode(length: number): string {
  return Array.from({ length }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join('');
}

/** A typed code as it is stored: case, spaces and dashes do not matter. */
export function normalizeCode(typed: string): string {
  return typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '');
}
