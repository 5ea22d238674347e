export interface DiskTiming {
  /** Paid once for each request, however many pages it moves. */
  seekNs: number;
  /** Paid for each page. */
  transferNs: number;
}

/** One disk that all processes share. It serves requests in the order in which they come. */
export class SwapDisk {
  readonly #timing: DiskTiming;
  #freeAt = 0;
  busyNs = 0;
  reads = 0;
  pagesRead = 0;
  writes = 0;
  pagesWritten = 0;

  constructor(timing: DiskTiming) {
    this.#timing = timing;
  }

  /** Queues the read of a cluster, and returns the time at which it is done. */
  read(pages: number, now: number): number {
    this.reads++;
    this.pagesRead += pages;
    return this.#queue(pages, now);
  }

  /** Nobody waits for a write, except that later reads queue behind it. */
  write(pages: number, now: number): void {
    this.writes++;
    this.pagesWritten += pages;
    this.#queue(pages, now);
  }

  /** The share of the time up to `now` in which the disk worked. */
  use(now: number): number {
    return now === 0 ? 0 : (this.busyNs - Math.max(0, this.#freeAt - now)) / now;
  }

  #queue(pages: number, now: number): number {
    const duration = this.#timing.seekNs + pages * this.#timing.transferNs;
    this.busyNs += duration;
    this.#freeAt = Math.max(this.#freeAt, now) + duration;
    return this.#freeAt;
  }
}
