// A model of paging that shares no code with the engine: plain objects, and a search wherever the engine keeps an index.
import type { Reference } from '../src/input/references.ts';
import type { Scenario } from '../src/kernel/scenario.ts';

export interface Slot {
  frame: number;
  page: string;
  use: number;
  modified: number;
  locked: boolean;
  loadedAt: number;
  lastUsedAt: number;
  counter: number;
}

export interface NaiveRule {
  /** The slots that may go, the one that does go first. */
  choose(): Slot[];
  /** Before a fault is served. It may call `drop`; true means that a page must be replaced. */
  onFault?(page: string): boolean;
  onLoad?(slot: Slot): void;
  onHit?(slot: Slot): void;
  onLeave?(slot: Slot): void;
  afterEach?(): void;
}

export class NaiveMemory {
  slots: (Slot | null)[];
  hand: number;
  now: number;
  /** How many references have been made, the current one included. */
  made = 0;
  writeBacks = 0;
  readonly references: Reference[];

  constructor({ frames, initial }: Scenario, references: Reference[]) {
    this.references = references;
    this.hand = initial?.hand ?? 0;
    this.slots = Array.from({ length: frames }, (_, frame) => {
      const given = initial?.frames?.[frame];
      return given ? ({ frame, counter: 0, ...given } as Slot) : null;
    });
    this.now = Math.max(0, ...this.resident.map((slot) => slot.lastUsedAt));
  }

  get resident(): Slot[] {
    return this.slots.filter((slot) => slot !== null);
  }

  get unlocked(): Slot[] {
    return this.resident.filter((slot) => !slot.locked);
  }

  /** The unlocked slots in the order that the hand meets them. */
  get ring(): Slot[] {
    return [
      ...this.unlocked.filter(({ frame }) => frame >= this.hand),
      ...this.unlocked.filter(({ frame }) => frame < this.hand),
    ];
  }

  /** The unlocked slots with the lowest rank, ordered by the tie-break. */
  lowest(rank: (slot: Slot) => number, tieBreak: (slot: Slot) => number = () => 0): Slot[] {
    const best = Math.min(...this.unlocked.map(rank));
    return this.unlocked.filter((slot) => rank(slot) === best).sort((a, b) => tieBreak(a) - tieBreak(b));
  }

  clean(slot: Slot): void {
    this.writeBacks += slot.modified;
    slot.modified = 0;
  }

  drop(slot: Slot): void {
    this.clean(slot);
    this.slots[slot.frame] = null;
  }

  run(rule: NaiveRule) {
    return this.references.map(({ page, write }) => {
      this.now++;
      this.made++;
      let accepted: Slot[] = [];
      let slot = this.resident.find((candidate) => candidate.page === page);
      const fault = !slot;
      if (!slot) {
        if (rule.onFault?.(page) || !this.slots.includes(null)) accepted = rule.choose();
        const frame = accepted[0]?.frame ?? this.slots.indexOf(null);
        if (accepted[0]) rule.onLeave?.(accepted[0]);
        if (accepted[0]) this.drop(accepted[0]);
        slot = {
          frame,
          page,
          use: 1,
          modified: 0,
          locked: false,
          loadedAt: this.now,
          lastUsedAt: 0,
          counter: 0,
        };
        this.slots[frame] = slot;
        this.hand = (frame + 1) % this.slots.length;
      }
      Object.assign(slot, { use: 1, modified: slot.modified | Number(write), lastUsedAt: this.now });
      (fault ? rule.onLoad : rule.onHit)?.(slot);
      rule.afterEach?.();
      return {
        fault,
        victim: accepted[0]?.page ?? null,
        acceptedFrames: accepted.map(({ frame }) => frame).sort(),
        frames: this.slots.map((held) => held && [held.page, held.use, held.modified]),
      };
    });
  }
}
