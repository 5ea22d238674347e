// The yardstick: the least that a program can do to count one policy's faults. No bits, times, locks or write-backs.

type BareLoop = (pages: Int32Array, pageCount: number, frames: number) => number;

const fifo: BareLoop = (pages, pageCount, frames) => {
  const resident = new Uint8Array(pageCount + 1);
  const ring = new Int32Array(frames).fill(pageCount);
  let faults = 0;
  let hand = 0;
  for (let index = 0; index < pages.length; index++) {
    const page = pages[index];
    if (resident[page] === 1) continue;
    faults++;
    resident[ring[hand]] = 0;
    resident[page] = 1;
    ring[hand] = page;
    if (++hand === frames) hand = 0;
  }
  return faults;
};

const clock: BareLoop = (pages, pageCount, frames) => {
  const frameOf = new Int32Array(pageCount + 1).fill(-1);
  const ring = new Int32Array(frames).fill(pageCount);
  const use = new Uint8Array(frames);
  let faults = 0;
  let hand = 0;
  for (let index = 0; index < pages.length; index++) {
    const page = pages[index];
    if (frameOf[page] >= 0) {
      use[frameOf[page]] = 1;
      continue;
    }
    faults++;
    while (use[hand] === 1) {
      use[hand] = 0;
      if (++hand === frames) hand = 0;
    }
    frameOf[ring[hand]] = -1;
    frameOf[page] = hand;
    ring[hand] = page;
    use[hand] = 1;
    if (++hand === frames) hand = 0;
  }
  return faults;
};

const lru: BareLoop = (pages, pageCount, frames) => {
  const anchor = pageCount;
  const next = new Int32Array(pageCount + 1).fill(-1);
  const previous = new Int32Array(pageCount + 1);
  next[anchor] = previous[anchor] = anchor;
  let faults = 0;
  for (let index = 0; index < pages.length; index++) {
    const page = pages[index];
    if (next[page] >= 0 || ++faults > frames) {
      const leaving = next[page] >= 0 ? page : next[anchor];
      next[previous[leaving]] = next[leaving];
      previous[next[leaving]] = previous[leaving];
      next[leaving] = -1;
    }
    previous[page] = previous[anchor];
    next[previous[anchor]] = page;
    next[page] = anchor;
    previous[anchor] = page;
  }
  return faults;
};

const opt: BareLoop = (pages, pageCount, frames) => {
  const nextUse = new Int32Array(pages.length);
  const upcoming = new Int32Array(pageCount).fill(pages.length);
  for (let index = pages.length - 1; index >= 0; index--) {
    nextUse[index] = upcoming[pages[index]];
    upcoming[pages[index]] = index;
  }
  // A heap of the resident pages, with the furthest next use on top.
  const heap = new Int32Array(frames);
  const keys = new Int32Array(frames);
  const placeOf = new Int32Array(pageCount).fill(-1);
  let faults = 0;
  for (let index = 0; index < pages.length; index++) {
    const page = pages[index];
    const key = nextUse[index];
    let place = placeOf[page];
    if (place < 0 && faults++ < frames) place = faults - 1;
    if (place < 0) {
      placeOf[heap[0]] = -1;
      place = 0;
      for (let child = 1; child < frames; child = 2 * place + 1) {
        if (child + 1 < frames && keys[child + 1] > keys[child]) child++;
        if (keys[child] <= key) break;
        keys[place] = keys[child];
        placeOf[(heap[place] = heap[child])] = place;
        place = child;
      }
    }
    for (let parent = (place - 1) >> 1; place > 0 && keys[parent] < key; parent = (place - 1) >> 1) {
      keys[place] = keys[parent];
      placeOf[(heap[place] = heap[parent])] = place;
      place = parent;
    }
    keys[place] = key;
    placeOf[(heap[place] = page)] = place;
  }
  return faults;
};

export const BARE_LOOPS: Record<string, BareLoop> = { fifo, lru, clock, opt };
