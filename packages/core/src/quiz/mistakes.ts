// Phones import this file: it must stay free of zod and the engine.

/** Each mistake by its stored id, worded as what the student does. */
const LABELS = {
  'hand-restarts': 'Starts every scan at frame 0',
  'hand-moves-on-hit': 'Moves the hand on a hit',
  'hand-stays': 'Leaves the hand on the frame it replaced',
  'hit-sets-no-bit': 'Does not set the use bit on a hit',
  'scan-clears-nothing': 'Clears no use bits while scanning',
  'scan-by-page-number': 'Scans in order of page number',
  'fifo-for-lru': 'Evicts the oldest page (FIFO) under LRU',
  'lru-for-fifo': 'Evicts the least recently used page (LRU) under FIFO',
  'most-recent': 'Evicts the most recently used page',
  'least-frequent': 'Evicts the least often used page',
  'opt-looks-back': 'Looks at the past under OPT',
  'opt-nearest': 'Evicts the page needed soonest under OPT',
  'first-pass-clears': 'Clears use bits in the first pass',
  'ignores-modified': 'Ignores the modified bit',
  'highest-counter': 'Evicts the highest counter',
  'counts-ones': 'Counts the ones in a counter',
  'window-too-long': 'Takes the window one reference too long',
  'window-too-short': 'Takes the window one reference too short',
  'evicts-locked': 'Evicts a locked frame',
  'global-for-local': 'Takes another process’s page under local scope',
  'counts-replacements': 'Counts replacements instead of faults',
} as const;

export type MistakeId = keyof typeof LABELS;

export function isMistakeId(id: string): id is MistakeId {
  return Object.hasOwn(LABELS, id);
}

/** Takes any string, since stored answers may name a mistake that a later version has dropped. */
export function mistakeLabel(id: string): string {
  return isMistakeId(id) ? LABELS[id] : 'Another mistake';
}
