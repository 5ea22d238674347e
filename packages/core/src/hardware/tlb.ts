export interface TlbOptions {
  /** 0 is a machine without a TLB. */
  size: number;
  policy: 'lru' | 'fifo';
  /** On a process switch every entry is dropped, or entries stay and carry their process as a tag. */
  onSwitch: 'flush' | 'tagged';
}

export interface TlbEntry {
  process: number;
  page: bigint;
  frame: number;
  /** When the entry was filled or, under LRU, last hit. The lowest goes first. */
  stamp: number;
}

/** A fully associative translation lookaside buffer. Empty slots fill lowest first. */
export class Tlb {
  readonly slots: (TlbEntry | null)[];
  readonly #options: TlbOptions;
  #process = 0;
  #clock = 0;

  constructor(options: TlbOptions) {
    this.#options = options;
    this.slots = Array.from({ length: options.size }, () => null);
  }

  switchTo(process: number): void {
    if (process !== this.#process && this.#options.onSwitch === 'flush') this.slots.fill(null);
    this.#process = process;
  }

  /** The running process's frame for the page, or null on a miss. */
  lookUp(page: bigint): number | null {
    const entry = this.slots[this.#slotOf(this.#process, page)];
    if (!entry) return null;
    if (this.#options.policy === 'lru') entry.stamp = this.#clock++;
    return entry.frame;
  }

  /** Caches a translation of the running process that has just missed. */
  fill(page: bigint, frame: number): void {
    if (this.slots.length === 0) return;
    this.slots[this.#slotToFill()] = { process: this.#process, page, frame, stamp: this.#clock++ };
  }

  invalidate(process: number, page: bigint): void {
    const slot = this.#slotOf(process, page);
    if (slot >= 0) this.slots[slot] = null;
  }

  #slotOf(process: number, page: bigint): number {
    return this.slots.findIndex((entry) => entry?.process === process && entry.page === page);
  }

  #slotToFill(): number {
    const stamps = this.slots.map((entry) => entry?.stamp ?? -1);
    return stamps.indexOf(Math.min(...stamps));
  }
}
