import type { StringItem } from '@secondchance/core/quiz/item';

let waiting: StringItem | undefined;

/** Leaves a string for the next page to put in its form. It lasts through signing in, but not through a reload. */
export function handOver(item: StringItem | undefined): void {
  waiting = item;
}

export function takeHandover(): StringItem | undefined {
  const item = waiting;
  waiting = undefined;
  return item;
}
