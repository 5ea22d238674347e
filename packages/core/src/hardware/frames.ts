/** No frame, no page or no owner, wherever a typed array holds one. */
export const NONE = -1;

/** Physical memory: one entry a frame in each array. Pages are dense ids from 0. */
export class Frames {
  readonly count: number;
  /** The page in each frame, or NONE. */
  readonly page: Int32Array;
  /** Which replacer governs the frame: one for all under global scope, one a process under local scope. */
  readonly scope: Int32Array;
  readonly use: Uint8Array;
  readonly modified: Uint8Array;
  readonly locked: Uint8Array;
  readonly loadedAt: Int32Array;
  readonly lastUsedAt: Int32Array;

  constructor(count: number) {
    this.count = count;
    this.page = new Int32Array(count).fill(NONE);
    this.scope = new Int32Array(count).fill(NONE);
    this.use = new Uint8Array(count);
    this.modified = new Uint8Array(count);
    this.locked = new Uint8Array(count);
    this.loadedAt = new Int32Array(count);
    this.lastUsedAt = new Int32Array(count);
  }

  /** Puts a clean page that nobody has used yet into a frame. */
  load(frame: number, page: number, now: number, scope: number): void {
    this.page[frame] = page;
    this.scope[frame] = scope;
    this.use[frame] = 0;
    this.modified[frame] = 0;
    this.loadedAt[frame] = now;
    this.lastUsedAt[frame] = now;
  }

  /** `load` and then `touch`, for a frame that is marked with its scope already. */
  loadOnDemand(frame: number, page: number, now: number, write: number): void {
    this.page[frame] = page;
    this.use[frame] = 1;
    this.modified[frame] = write;
    this.loadedAt[frame] = now;
    this.lastUsedAt[frame] = now;
  }

  /** What the hardware does on each access. `write` is 0 or 1. */
  touch(frame: number, now: number, write: number): void {
    this.use[frame] = 1;
    this.modified[frame] |= write;
    this.lastUsedAt[frame] = now;
  }

  clear(frame: number): void {
    this.page[frame] = NONE;
    this.scope[frame] = NONE;
  }

  isEvictable(frame: number, scope: number): boolean {
    return this.scope[frame] === scope && this.locked[frame] === 0;
  }

  /** The frame after this one, round the ring. */
  after(frame: number): number {
    return frame + 1 === this.count ? 0 : frame + 1;
  }
}
