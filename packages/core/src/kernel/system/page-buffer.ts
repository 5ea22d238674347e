/** A replaced page that still lies in its frame. */
export interface BufferedPage {
  page: number;
  frame: number;
  modified: boolean;
}

/** The free list and the modified list. Both are queues by page id, head first. */
export class PageBuffer {
  readonly free = new Map<number, BufferedPage>();
  readonly modified = new Map<number, BufferedPage>();

  add(entry: BufferedPage): void {
    (entry.modified ? this.modified : this.free).set(entry.page, entry);
  }

  has(page: number): boolean {
    return this.free.has(page) || this.modified.has(page);
  }

  /** Takes a page out of whichever list holds it. */
  reclaim(page: number): BufferedPage | undefined {
    const entry = this.free.get(page) ?? this.modified.get(page);
    this.free.delete(page);
    this.modified.delete(page);
    return entry;
  }

  /** Takes the page that has been on the free list longest, so that its frame can be overwritten. */
  takeHead(): BufferedPage {
    const [head] = this.free.values();
    this.free.delete(head.page);
    return head;
  }

  /** Moves the modified list to the tail of the free list, and returns the pages to be written. */
  clean(): BufferedPage[] {
    const cluster = [...this.modified.values()];
    this.modified.clear();
    for (const entry of cluster) this.add({ ...entry, modified: false });
    return cluster;
  }
}
