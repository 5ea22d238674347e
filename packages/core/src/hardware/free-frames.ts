/** The free frames, handed out lowest first. All are free at the start. */
export class FreeFrames {
  count: number;
  /** One bit a frame, set while it is taken. */
  private readonly taken: Int32Array;
  /** No word below this one has a free frame. */
  private firstWord = 0;

  constructor(frameCount: number) {
    this.count = frameCount;
    this.taken = new Int32Array(Math.ceil(frameCount / 32));
  }

  /** Call only while `count` is above 0. */
  takeLowest(): number {
    while (this.taken[this.firstWord] === -1) this.firstWord++;
    const word = this.taken[this.firstWord];
    const lowestClearBit = ~word & (word + 1);
    const frame = this.firstWord * 32 + 31 - Math.clz32(lowestClearBit);
    this.take(frame);
    return frame;
  }

  take(frame: number): void {
    this.taken[frame >> 5] |= 1 << (frame & 31);
    this.count--;
  }

  give(frame: number): void {
    this.taken[frame >> 5] &= ~(1 << (frame & 31));
    this.firstWord = Math.min(this.firstWord, frame >> 5);
    this.count++;
  }
}
