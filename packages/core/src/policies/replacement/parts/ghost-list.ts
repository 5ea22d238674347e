import { Queue } from './queue.ts';

/** Pages that have left memory but are still remembered, oldest first. */
export class GhostList {
  private readonly slotOf = new Map<number, number>();
  private readonly pageIn: number[] = [];
  private readonly spareSlots: number[] = [];
  private readonly order: Queue;

  constructor(limit: number) {
    this.order = new Queue(limit);
  }

  get size(): number {
    return this.slotOf.size;
  }

  has(page: number): boolean {
    return this.slotOf.has(page);
  }

  add(page: number): void {
    const slot = this.spareSlots.pop() ?? this.pageIn.length;
    this.pageIn[slot] = page;
    this.slotOf.set(page, slot);
    this.order.push(slot);
  }

  /** Says whether the page was there. */
  delete(page: number): boolean {
    const slot = this.slotOf.get(page);
    if (slot === undefined) return false;
    this.slotOf.delete(page);
    this.order.remove(slot);
    this.spareSlots.push(slot);
    return true;
  }

  trimTo(size: number): void {
    while (this.size > Math.max(0, size)) this.delete(this.pageIn[this.order.front()]);
  }
}
