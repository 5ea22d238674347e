import { NONE } from '../../hardware/frames.ts';
import type { OptionValue } from '../../policies/options.ts';
import type { PolicyObserver, Replacer } from '../../policies/replacement/policy.ts';
import type { Reason } from '../../policies/replacement/reason.ts';
import type { FramePool } from './frame-pool.ts';
import type { Machine } from './machine.ts';
import type { BufferedPage } from './page-buffer.ts';
import type { Process } from './process.ts';
import { takeTurns } from './turns.ts';

/** Moves pages into and out of resident sets, keeping frames, page tables and the replacement policy in step. */
export class ResidentSets {
  /** By scope: one for all processes, or one each. */
  readonly replacers: Replacer[];
  /** By frame: its page was read ahead and has not been referenced. */
  readonly prefetched: Uint8Array;
  /** Resident pages of all processes. */
  total = 0;
  readonly #machine: Machine;
  readonly #pool: FramePool;
  readonly #local: boolean;
  readonly #start: number;
  #choice: { reason: Reason; acceptedFrames: number[] } | undefined;
  readonly #observer: PolicyObserver = {
    chose: (reason, acceptedFrames) => (this.#choice = { reason, acceptedFrames }),
    sized: () => {},
    swept: () => {},
  };

  /** `start` is the virtual time of the first reference. */
  constructor(
    machine: Machine,
    pool: FramePool,
    options: Record<string, OptionValue> | undefined,
    start: number,
  ) {
    const { frames, policy, processes, settings } = machine;
    this.#machine = machine;
    this.#pool = pool;
    this.#local = settings.scope === 'local';
    this.#start = start;
    this.prefetched = new Uint8Array(frames.count);
    const groups = this.#local ? processes.map((process) => [process]) : [processes];
    this.replacers = groups.map((group, scope) =>
      policy.create(
        {
          frames,
          scope,
          start,
          capacity: settings.allocation === 'fixed' ? group[0].share : machine.capacity,
          future: policy.needsFuture
            ? { pages: takeTurns(group, settings.quantum), pageCount: machine.pages.length }
            : undefined,
          release: (frame) => this.release([frame]),
          clean: (frame) => this.clean([frame]),
          observer: machine.log && this.#observer,
        },
        options,
      ),
    );
  }

  scopeOf(process: Process): number {
    return this.#local ? process.index : 0;
  }

  replacerOf(process: Process): Replacer {
    return this.replacers[this.scopeOf(process)];
  }

  /** The time of the next reference, as the process's replacer counts it. */
  nowOf(process: Process): number {
    return this.#start + (this.#local ? process.time : this.#machine.counts.references);
  }

  framesOf(process: Process): number[] {
    const { frames, pages } = this.#machine;
    const held: number[] = [];
    frames.page.forEach((page, frame) => page !== NONE && pages[page].owner === process && held.push(frame));
    return held;
  }

  /** The caller tells the replacer, once it has set the frame's bits. */
  add(frame: number, page: number, now: number): void {
    const { frames, mmu, pages } = this.#machine;
    const { owner, number } = pages[page];
    frames.load(frame, page, now, this.scopeOf(owner));
    mmu.map(owner.index, number, frame);
    this.prefetched[frame] = 0;
    this.total++;
    owner.residentPages++;
    if (this.#local) owner.allocation = Math.max(owner.allocation, owner.residentPages);
  }

  /** The caller hands the page to the pool. */
  remove(frame: number): BufferedPage {
    const { frames, mmu, pages } = this.#machine;
    const leaving = { frame, page: frames.page[frame], modified: frames.modified[frame] === 1 };
    const { owner, number } = pages[leaving.page];
    this.replacerOf(owner).released?.(frame);
    mmu.unmap(owner.index, number);
    frames.clear(frame);
    this.total--;
    owner.residentPages--;
    return leaving;
  }

  /** Removes the policy's victim, if any page in the scope of the process may go. */
  evict(process: Process): BufferedPage | undefined {
    const frame = this.replacerOf(process).chooseVictim(this.nowOf(process));
    if (frame === NONE) return undefined;
    if (this.#choice)
      this.#machine.log?.push({ kind: 'evict', page: this.#machine.describe(frame), ...this.#choice });
    return this.remove(frame);
  }

  /** Takes pages out of memory with no other page to take their place. */
  release(frames: number[]): void {
    const machine = this.#machine;
    for (const frame of frames) machine.log?.push({ kind: 'release', page: machine.describe(frame) });
    this.#pool.retire(frames.map((frame) => this.remove(frame)));
  }

  /** Writes modified pages as one cluster. They stay in memory. */
  clean(cluster: number[]): void {
    const { frames } = this.#machine;
    this.#pool.write(cluster.map((frame) => ({ frame, page: frames.page[frame] })));
    for (const frame of cluster) {
      frames.modified[frame] = 0;
      this.replacers[frames.scope[frame]].cleaned?.(frame);
    }
  }
}
