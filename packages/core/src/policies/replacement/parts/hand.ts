import type { Frames } from '../../../hardware/frames.ts';
import type { Replacer } from '../policy.ts';

/** The hand of a clock. */
export class Hand {
  /** The next frame to examine. */
  frame = 0;
  private readonly frames: Frames;

  constructor(frames: Frames) {
    this.frames = frames;
  }

  /** Moves on by one frame, and returns the frame that it was at. */
  advance(): number {
    const { frame } = this;
    this.frame = this.frames.after(frame);
    return frame;
  }

  /** The replacer of a clock whose scan turns this hand. */
  replacer(useOnLoad: boolean, chooseVictim: Replacer['chooseVictim']): Replacer {
    return {
      chooseVictim,
      hand: () => this.frame,
      loaded: (frame) => {
        if (!useOnLoad) this.frames.use[frame] = 0;
        this.frame = this.frames.after(frame);
      },
      preload: ({ hand = 0 }) => {
        this.frame = hand;
      },
    };
  }
}
