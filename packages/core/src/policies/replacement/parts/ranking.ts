import { NONE, type Frames } from '../../../hardware/frames.ts';

/** Frames ordered by a rank, then a tie-break, then frame number: a binary heap with the lowest on top. */
export class Ranking {
  private readonly frames: Frames;
  private readonly heap: Int32Array;
  private readonly placeOf: Int32Array;
  private readonly rank: Int32Array;
  private readonly tieBreak: Int32Array;
  private size = 0;

  constructor(frames: Frames) {
    this.frames = frames;
    this.heap = new Int32Array(frames.count);
    this.placeOf = new Int32Array(frames.count).fill(NONE);
    this.rank = new Int32Array(frames.count);
    this.tieBreak = new Int32Array(frames.count);
  }

  /** Adds a frame, or moves it. */
  set(frame: number, rank: number, tieBreak: number): void {
    this.rank[frame] = rank;
    this.tieBreak[frame] = tieBreak;
    const place = this.placeOf[frame];
    this.settle(frame, place === NONE ? this.size++ : place);
  }

  remove(frame: number): void {
    const place = this.placeOf[frame];
    const last = this.heap[--this.size];
    this.placeOf[frame] = NONE;
    if (last !== frame) this.settle(last, place);
  }

  /** The lowest frame that is not locked, or NONE. Only a locked frame makes it look further down. */
  lowestEvictable(place = 0): number {
    if (place >= this.size) return NONE;
    const frame = this.heap[place];
    if (this.frames.locked[frame] === 0) return frame;
    const left = this.lowestEvictable(2 * place + 1);
    const right = this.lowestEvictable(2 * place + 2);
    return left === NONE || (right !== NONE && this.precedes(right, left)) ? right : left;
  }

  private precedes(one: number, other: number): boolean {
    const { rank, tieBreak } = this;
    if (rank[one] !== rank[other]) return rank[one] < rank[other];
    return tieBreak[one] !== tieBreak[other] ? tieBreak[one] < tieBreak[other] : one < other;
  }

  private settle(frame: number, from: number): void {
    const { heap, size } = this;
    let place = from;
    while (place > 0 && this.precedes(frame, heap[(place - 1) >> 1])) {
      this.put(heap[(place - 1) >> 1], place);
      place = (place - 1) >> 1;
    }
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], frame)) break;
      this.put(heap[child], place);
      place = child;
    }
    this.put(frame, place);
  }

  private put(frame: number, place: number): void {
    this.heap[place] = frame;
    this.placeOf[frame] = place;
  }
}
