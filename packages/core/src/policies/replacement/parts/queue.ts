import { NONE } from '../../../hardware/frames.ts';
import type { PolicyContext } from '../policy.ts';

/**
 * Small whole numbers in order, as a doubly linked ring in typed arrays, so that every change takes constant
 * time. The links of item i are at i + 1, which makes NONE the ring's own anchor.
 */
export class Queue {
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  /** Items are below `limit`. */
  constructor(limit: number) {
    this.next = new Int32Array(limit + 1).fill(NONE, 0, 1);
    this.previous = new Int32Array(limit + 1).fill(NONE, 0, 1);
  }

  /** NONE when the queue is empty. */
  front(): number {
    return this.next[0];
  }

  back(): number {
    return this.previous[0];
  }

  /** NONE after the last item, and the front after NONE. */
  behind(item: number): number {
    return this.next[item + 1];
  }

  ahead(item: number): number {
    return this.previous[item + 1];
  }

  push(item: number): void {
    const { next, previous } = this;
    const last = previous[0];
    next[last + 1] = item;
    previous[item + 1] = last;
    next[item + 1] = NONE;
    previous[0] = item;
  }

  remove(item: number): void {
    const { next, previous } = this;
    const ahead = previous[item + 1];
    const behind = next[item + 1];
    next[ahead + 1] = behind;
    previous[behind + 1] = ahead;
  }

  moveToBack(item: number): void {
    this.remove(item);
    this.push(item);
  }
}

/** The frame nearest the front that may be evicted, or NONE. */
export function firstEvictable(queue: Queue, { frames }: PolicyContext): number {
  let frame = queue.front();
  while (frame !== NONE && frames.locked[frame] === 1) frame = queue.behind(frame);
  return frame;
}
