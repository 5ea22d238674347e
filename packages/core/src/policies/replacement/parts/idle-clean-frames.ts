import { NONE, type Frames } from '../../../hardware/frames.ts';

/**
 * Finds what pass 1 of the modified clock would, without its lap of every frame at each fault.
 * It must hear of each frame whose use or modified bit may have been cleared.
 */
export class IdleCleanFrames {
  private readonly frames: Frames;
  private readonly scope: number;
  /** One bit a frame, set while it may have use 0 and modified 0. */
  private readonly suspects: Int32Array;

  constructor(frames: Frames, scope: number) {
    this.frames = frames;
    this.scope = scope;
    // All, since memory may be preloaded.
    this.suspects = new Int32Array(Math.ceil(frames.count / 32)).fill(-1);
  }

  suspect(frame: number): void {
    this.suspects[frame >> 5] |= 1 << (frame & 31);
  }

  /** The first evictable frame with use 0 and modified 0, going round from `start`; or NONE. */
  firstFrom(start: number): number {
    const ahead = this.firstBetween(start, this.frames.count);
    return ahead === NONE ? this.firstBetween(0, start) : ahead;
  }

  private firstBetween(from: number, to: number): number {
    const { frames, suspects } = this;
    for (let word = from >> 5; word * 32 < to; word++) {
      let bits = word === from >> 5 ? suspects[word] & (-1 << (from & 31)) : suspects[word];
      for (; bits !== 0; bits &= bits - 1) {
        const bit = bits & -bits;
        const frame = word * 32 + 31 - Math.clz32(bit);
        if (frame >= to) return NONE;
        if (frames.scope[frame] !== this.scope || frames.use[frame] | frames.modified[frame])
          suspects[word] &= ~bit;
        else if (frames.locked[frame] === 0) return frame;
      }
    }
    return NONE;
  }
}
