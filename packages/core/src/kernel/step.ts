import type { Bit, Reason, Sizing } from '../policies/replacement/reason.ts';

export interface FrameState {
  page: string;
  use: Bit;
  modified: Bit;
  locked: boolean;
  /** Virtual times. The first reference is at time 1, unless a preloaded memory says otherwise. */
  loadedAt: number;
  lastUsedAt: number;
  /** The 0-based index of the page's next reference, or null if there is none. It tells the future. */
  nextUse: number | null;
  /** What the policy's `counterLabel` names, such as an aging counter; null under a policy that keeps none. */
  counter: number | null;
}

/** Memory between two references. */
export interface MemoryState {
  /** The time of the next reference. */
  now: number;
  /** null is a free frame. */
  frames: (FrameState | null)[];
  /** The next frame to examine, or null under a policy without a hand. */
  hand: number | null;
  /** How many more references until the next sweep, or null under a policy that never sweeps. */
  sweepIn: number | null;
}

export interface Departure {
  frame: number;
  page: string;
}

/** One reference: what happened, why, and memory afterwards. */
export interface Step {
  /** From 0. */
  index: number;
  time: number;
  page: string;
  write: boolean;
  fault: boolean;
  /** The frame that holds the page now. */
  frame: number;
  /** The page whose frame was taken; null on a hit, and on a fault that found a free frame. */
  victim: string | null;
  /** Every frame that the rule allowed as the victim, lowest first. Empty without a victim. */
  acceptedFrames: number[];
  /** null without a victim. */
  reason: Reason | null;
  /** The scenario pinned a victim other than the one that `reason` explains. */
  pinned: boolean;
  /** Pages that left besides the victim, because the resident set shrank. */
  released: Departure[];
  /** Pages written to disk, whether they left or not. */
  writeBacks: Departure[];
  sizing: Sizing | null;
  /** A periodic sweep followed the reference, and `after` shows its result. */
  swept: boolean;
  after: MemoryState;
}

export interface Totals {
  references: number;
  hits: number;
  /** Every fault, those that fill a free frame included. */
  faults: number;
  /** The faults that evict. */
  replacements: number;
  writeBacks: number;
}

export interface Simulation {
  /** Memory before the first reference. */
  initial: MemoryState;
  steps: Step[];
  totals: Totals;
}

/** Memory as the reference at `index` finds it. `steps.length` gives the final state. */
export function stateBefore(simulation: Simulation, index: number): MemoryState {
  return index === 0 ? simulation.initial : simulation.steps[index - 1].after;
}
