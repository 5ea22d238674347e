import { NONE, type Frames } from '../../../hardware/frames.ts';

/** Frames ordered by a rank, then a tie-break, then frame number: a binary heap with the lowest on top. */
export class Ranking {
  private readonly frames: Frames;
  /** The frame and the rank at each place of the heap. */
  private readonly heap: Int32Array;
  private readonly ranks: Int32Array;
  private readonly placeOf: Int32Array;
  private readonly tieBreakOf: Int32Array;
  private size = 0;
  /** A removed frame stays until the next call, which most often puts it back with another page. */
  private leaving = NONE;

  constructor(frames: Frames) {
    this.frames = frames;
    this.heap = new Int32Array(frames.count);
    this.ranks = new Int32Array(frames.count);
    this.placeOf = new Int32Array(frames.count).fill(NONE);
    this.tieBreakOf = new Int32Array(frames.count);
  }

  /** Adds a frame, or moves it. */
  set(frame: number, rank: number, tieBreak: number): void {
    if (this.leaving === frame) this.leaving = NONE;
    this.tieBreakOf[frame] = tieBreak;
    const place = this.placeOf[frame];
    this.settle(frame, rank, place === NONE ? this.size++ : place);
  }

  remove(frame: number): void {
    if (this.leaving !== NONE) this.finishRemoval();
    this.leaving = frame;
  }

  /** The lowest frame that is not locked, or NONE. */
  lowestEvictable(): number {
    if (this.leaving !== NONE) this.finishRemoval();
    const place = this.lowestUnlocked(0);
    return place === NONE ? NONE : this.heap[place];
  }

  /** The best place at or below this one. Only a locked frame makes it look further down. */
  private lowestUnlocked(place: number): number {
    if (place >= this.size) return NONE;
    if (this.frames.locked[this.heap[place]] === 0) return place;
    const left = this.lowestUnlocked(2 * place + 1);
    const right = this.lowestUnlocked(2 * place + 2);
    if (left === NONE || right === NONE) return Math.max(left, right);
    return this.precedes(left, this.ranks[right], this.heap[right]) ? left : right;
  }

  private finishRemoval(): void {
    const place = this.placeOf[this.leaving];
    this.placeOf[this.leaving] = NONE;
    this.leaving = NONE;
    const last = --this.size;
    if (place !== last) this.settle(this.heap[last], this.ranks[last], place);
  }

  /** Whether the frame at a place of the heap comes before a frame with this rank. */
  private precedes(place: number, rank: number, frame: number): boolean {
    return this.ranks[place] === rank ? this.winsTie(this.heap[place], frame) : this.ranks[place] < rank;
  }

  private winsTie(one: number, other: number): boolean {
    const { tieBreakOf } = this;
    return tieBreakOf[one] === tieBreakOf[other] ? one < other : tieBreakOf[one] < tieBreakOf[other];
  }

  private settle(frame: number, rank: number, from: number): void {
    const { heap, ranks, placeOf, size } = this;
    let place = from;
    for (
      let parent = (place - 1) >> 1;
      place > 0 && !this.precedes(parent, rank, frame);
      parent = (place - 1) >> 1
    ) {
      ranks[place] = ranks[parent];
      placeOf[(heap[place] = heap[parent])] = place;
      place = parent;
    }
    for (let child = place === from ? 2 * place + 1 : size; child < size; child = 2 * place + 1) {
      // Adding the comparison spares the processor a branch that it would guess wrong half of the time.
      if (child + 1 < size) {
        const left = ranks[child];
        const right = ranks[child + 1];
        if (left === right) child += +this.winsTie(heap[child + 1], heap[child]);
        else child += +(right < left);
      }
      if (!this.precedes(child, rank, frame)) break;
      ranks[place] = ranks[child];
      placeOf[(heap[place] = heap[child])] = place;
      place = child;
    }
    ranks[place] = rank;
    placeOf[(heap[place] = frame)] = place;
  }
}
