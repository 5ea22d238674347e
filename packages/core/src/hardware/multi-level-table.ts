import { tableIndices, type AddressLayout } from './address.ts';

/** An entry points to the next level's table, or at the last level to a frame. */
type Table = Map<bigint, Table | number>;

export interface Walk {
  frame: number | null;
  /** Entries read, each one a memory access. The walk stops at the first invalid entry. */
  reads: number;
}

/** One process's page table. An inner table exists only once a page below it has been mapped. */
export class MultiLevelTable {
  readonly #layout: AddressLayout;
  readonly #root: Table = new Map();
  /** How many tables exist at each level, outermost first. */
  readonly tablesPerLevel: number[];

  constructor(layout: AddressLayout) {
    this.#layout = layout;
    this.tablesPerLevel = layout.levelBits.map((_, level) => (level === 0 ? 1 : 0));
  }

  walk(page: bigint): Walk {
    let entry: Table | number | undefined = this.#root;
    let reads = 0;
    for (const index of tableIndices(page, this.#layout)) {
      if (typeof entry !== 'object') break;
      entry = entry.get(index);
      reads++;
    }
    return { frame: typeof entry === 'number' ? entry : null, reads };
  }

  map(page: bigint, frame: number): void {
    const [table, index] = this.#lastLevel(page);
    table.set(index, frame);
  }

  unmap(page: bigint): void {
    const [table, index] = this.#lastLevel(page);
    table.delete(index);
  }

  /** The entries, valid or not, of all tables that exist: the space that the page table takes. */
  get entries(): bigint {
    return this.tablesPerLevel.reduce(
      (sum, tables, level) => sum + (BigInt(tables) << BigInt(this.#layout.levelBits[level])),
      0n,
    );
  }

  #lastLevel(page: bigint): [table: Table, index: bigint] {
    const indices = tableIndices(page, this.#layout);
    let table = this.#root;
    for (const [level, index] of indices.slice(0, -1).entries()) {
      let next = table.get(index);
      if (typeof next !== 'object') {
        next = new Map();
        table.set(index, next);
        this.tablesPerLevel[level + 1]++;
      }
      table = next;
    }
    return [table, indices[indices.length - 1]];
  }
}
