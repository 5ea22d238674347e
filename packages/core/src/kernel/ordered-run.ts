import { NONE, type Frames } from '../hardware/frames.ts';
import type { TraceChunk } from '../input/trace.ts';
import type { PlainOrder } from '../policies/replacement/policy.ts';

export interface OrderedMemory {
  order: PlainOrder;
  frames: Frames;
  frameOf: Int32Array;
}

/**
 * The pager's short cut for FIFO and LRU, whose few steps cost less than the calls to reach them. It works on
 * the policy's own queue while no frame is locked and nobody watches, and leaves out the use bits and times,
 * which nothing then reads. It stops at `to`, or at a fault if `mayEvict` is false.
 */
export function runInOrder(
  { order, frames, frameOf }: OrderedMemory,
  { pages, writes }: TraceChunk,
  from: number,
  to: number,
  mayEvict: boolean,
): { index: number; replacements: number; writeBacks: number } {
  const { queue } = order;
  const { page: pageIn, modified } = frames;
  const hitsReorder = order.by === 'use';
  let replacements = 0;
  let writeBacks = 0;
  let index = from;
  for (; ; index++) {
    if (hitsReorder) {
      for (let frame; index < to && (frame = frameOf[pages[index]]) !== NONE; index++) {
        modified[frame] |= writes[index];
        queue.moveToBack(frame);
      }
    } else {
      for (let frame; index < to && (frame = frameOf[pages[index]]) !== NONE; index++) {
        modified[frame] |= writes[index];
      }
    }
    if (index === to || !mayEvict) break;
    const page = pages[index];
    const victim = queue.rotate();
    replacements++;
    writeBacks += modified[victim];
    frameOf[pageIn[victim]] = NONE;
    frameOf[page] = victim;
    pageIn[victim] = page;
    modified[victim] = writes[index];
  }
  return { index, replacements, writeBacks };
}
