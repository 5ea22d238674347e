import { FreeFrames } from '../../hardware/free-frames.ts';
import type { Machine } from './machine.ts';
import { PageBuffer, type BufferedPage } from './page-buffer.ts';
import type { Process } from './process.ts';

/** The frames outside every resident set, empty or in the page buffer, and the writes that free them. */
export class FramePool {
  readonly buffer = new PageBuffer();
  readonly empty: FreeFrames;
  /** Empty frames that the scenario wants handed out first, head first. */
  readonly preferred: number[] = [];
  readonly #machine: Machine;

  constructor(machine: Machine) {
    this.#machine = machine;
    this.empty = new FreeFrames(machine.frames.count);
  }

  /** A frame for a page that is about to be read. */
  take(): number {
    const preferred = this.preferred.shift();
    if (preferred !== undefined) return preferred;
    if (this.empty.count > 0) return this.empty.takeLowest();
    if (this.buffer.free.size === 0) this.write(this.buffer.clean());
    const { frame, page } = this.buffer.takeHead();
    this.#machine.log?.push({ kind: 'overwrite', page: this.#machine.describe(frame, page) });
    return frame;
  }

  /** Trades a victim for a frame: its own, unless a page buffer keeps the victim there. */
  exchange(victim: BufferedPage): number {
    if (this.#machine.settings.bufferFrames === 0) {
      if (victim.modified) this.write([victim]);
      return victim.frame;
    }
    this.retire([victim]);
    return this.take();
  }

  /** Takes pages that have left their resident set. */
  retire(pages: BufferedPage[]): void {
    const { bufferFrames, cleaning, writeBatch } = this.#machine.settings;
    const deferred = cleaning === 'page-buffer';
    if (!deferred) this.write(pages.filter(({ modified }) => modified));
    for (const page of pages) {
      if (bufferFrames === 0) this.empty.give(page.frame);
      else this.buffer.add({ ...page, modified: page.modified && deferred });
      if (this.buffer.modified.size >= writeBatch) this.write(this.buffer.clean());
    }
  }

  /** Empties the buffer of a process that has ended. Nobody will read its pages, so none is written. */
  discard(process: Process): void {
    for (const { page, frame } of [...this.buffer.free.values(), ...this.buffer.modified.values()]) {
      if (this.#machine.pages[page].owner !== process) continue;
      this.buffer.reclaim(page);
      this.empty.give(frame);
    }
  }

  /** Writes pages as one cluster. */
  write(cluster: readonly { page: number; frame: number }[]): void {
    if (cluster.length === 0) return;
    const machine = this.#machine;
    machine.disk.write(cluster.length, machine.ns);
    machine.log?.push({
      kind: 'write',
      pages: cluster.map(({ frame, page }) => machine.describe(frame, page)),
    });
  }
}
