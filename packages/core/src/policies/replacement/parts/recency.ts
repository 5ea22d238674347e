import { NONE } from '../../../hardware/frames.ts';
import type { PolicyContext, Replacer } from '../policy.ts';
import { firstEvictable, Queue } from './queue.ts';
import { tiedWith } from './ties.ts';

interface Recency {
  /** From the least recently used frame to the most. */
  queue: Queue;
  /** Keeps the queue in order and evicts from its front: LRU, on which other policies build. */
  replacer: Replacer;
  /** Whether some page that may be evicted was last used before this time. */
  hasUnusedSince(time: number): boolean;
  releaseUnusedSince(time: number): void;
}

export function trackRecency(context: PolicyContext): Recency {
  const { frames, observer } = context;
  const { lastUsedAt } = frames;
  const queue = new Queue(frames.count);

  function hasUnusedSince(time: number): boolean {
    const frame = firstEvictable(queue, frames);
    return frame !== NONE && lastUsedAt[frame] < time;
  }

  function explain(victim: number): void {
    const tied = tiedWith(context, victim, (frame) => lastUsedAt[frame]);
    observer?.chose({ kind: 'least-recent', lastUsedAt: lastUsedAt[victim] }, tied);
  }

  return {
    queue,
    hasUnusedSince,
    releaseUnusedSince(time) {
      while (hasUnusedSince(time)) context.release(firstEvictable(queue, frames));
    },
    replacer: {
      hit: (frame) => queue.moveToBack(frame),
      loaded: (frame) => queue.push(frame),
      released: (frame) => queue.remove(frame),
      chooseVictim() {
        const victim = firstEvictable(queue, frames);
        if (observer && victim !== NONE) explain(victim);
        return victim;
      },
      preload(memory) {
        for (const frame of memory.frames.toSorted((a, b) => lastUsedAt[a] - lastUsedAt[b]))
          queue.push(frame);
      },
    },
  };
}
