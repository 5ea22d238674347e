import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createLayout, formatAddress, parseAddress, splitAddress, tableIndices } from './address.ts';
import { MultiLevelTable } from './multi-level-table.ts';

const anyAddress = fc.bigInt(0n, 2n ** 64n - 1n);

test('splits any 64-bit address as its binary digits divide', async () => {
  const layout = createLayout(64, 4096, [16, 12, 12, 12]);
  await fc.assert(
    fc.property(anyAddress, (address) => {
      const digits = address.toString(2).padStart(64, '0');
      const field = (from: number, to: number) => BigInt(`0b${digits.slice(from, to)}`);
      const { page, offset } = splitAddress(address, layout);
      expect(offset).toBe(field(52, 64));
      expect(tableIndices(page, layout)).toEqual([field(0, 16), field(16, 28), field(28, 40), field(40, 52)]);
      expect(parseAddress(formatAddress(address, 64))).toBe(address);
    }),
    { seed: 1 },
  );
});

test.each(['9058', '0x2362', '0X2362', '2362H', '0b10_0011_0110_0010', '09058'])('reads %s', (text) => {
  expect(parseAddress(text)).toBe(9058n);
});

test.each(['', '-1', '1.5', '9EF', '0x'])('does not read "%s"', (text) => {
  expect(parseAddress(text)).toBeNull();
});

test('shares the page number evenly among a count of levels', () => {
  expect(createLayout(48, 4096, 4).levelBits).toEqual([9, 9, 9, 9]);
  expect(createLayout(32, 4096, 3).levelBits).toEqual([6, 7, 7]);
});

test('names what is wrong with a layout or an address', () => {
  expect(() => createLayout(65, 4096)).toThrow('1 to 64 bits');
  expect(() => createLayout(32, 1000)).toThrow('power of two');
  expect(() => createLayout(12, 4096)).toThrow('no bit');
  expect(() => createLayout(32, 4096, [10, 9])).toThrow('page number has 20');
  expect(() => createLayout(14, 4096, 3)).toThrow('3 levels');
  expect(splitAddress(65535n, createLayout(16, 256))).toEqual({ page: 255n, offset: 255n });
  expect(() => splitAddress(65536n, createLayout(16, 256))).toThrow('does not fit in 16 bits');
});

test('a two-level table holds only the inner tables that are needed', () => {
  const table = new MultiLevelTable(createLayout(32, 4096, 2));
  table.map(0n, 7);
  table.map(1n, 0);
  table.map(0xfffffn, 3);
  expect(table.tablesPerLevel).toEqual([1, 2]);
  expect(table.entries).toBe(3072n);
  expect(table.walk(1n)).toEqual({ frame: 0, reads: 2 });
  expect(table.walk(1024n)).toEqual({ frame: null, reads: 1 });
  table.unmap(1n);
  expect(table.walk(1n)).toEqual({ frame: null, reads: 2 });
});
