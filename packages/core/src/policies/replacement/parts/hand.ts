import { NONE, type Frames } from '../../../hardware/frames.ts';
import type { Replacer } from '../policy.ts';

/** A replacer whose hand goes round the frames. `scan` starts at the hand and returns the victim, or NONE. */
export function turnHand(
  frames: Frames,
  useOnLoad: boolean,
  scan: (hand: number, now: number) => number,
): Replacer {
  let hand = 0;
  return {
    hand: () => hand,
    chooseVictim(now) {
      const victim = scan(hand, now);
      // Under page buffering the new page may go to another frame, so the hand cannot wait for the load.
      if (victim !== NONE) hand = frames.after(victim);
      return victim;
    },
    loaded(frame) {
      if (!useOnLoad) frames.use[frame] = 0;
      hand = frames.after(frame);
    },
    preload(memory) {
      hand = memory.hand ?? 0;
    },
  };
}
