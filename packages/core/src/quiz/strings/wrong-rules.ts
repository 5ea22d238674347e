import type { Reference } from '../../input/references.ts';
import type { Setup } from '../../kernel/recorder.ts';
import type { FrameState, MemoryState, Step } from '../../kernel/step.ts';
import type { MistakeId } from '../mistakes.ts';
import type { Run } from './run.ts';

/** One reference, as a wrong rule is given it. */
export interface Turn {
  before: MemoryState;
  /** Makes the reference with the real engine, from any state and under any change of setup. */
  play(state: MemoryState, change?: Partial<Setup>): Step;
  past: Reference[];
  options: Run['options'];
}

/** A mistake as a rule that can be run. Each bends the real policy in one place rather than restating it. */
export interface WrongRule {
  mistake: MistakeId;
  policies: string[];
  step(turn: Turn): Step;
  /** It picks this victim rightly, and spoils the state for a later one. */
  delayed?: boolean;
  /** It shows only after a history of references, or only in states that a short string hardly reaches. */
  showsFrom?: 'empty' | 'preloaded';
  /** Completes "Frame 1 holds …". */
  holds?: string;
}

export const WRONG_RULES: WrongRule[] = [
  {
    mistake: 'hand-restarts',
    policies: ['clock', 'clock-modified'],
    step: ({ before, play }) => (play(before).victim === null ? play(before) : play({ ...before, hand: 0 })),
  },
  {
    mistake: 'hand-moves-on-hit',
    policies: ['clock'],
    delayed: true,
    step: amending(({ fault, after }) =>
      fault ? after : { ...after, hand: (Number(after.hand) + 1) % after.frames.length },
    ),
  },
  {
    mistake: 'hand-stays',
    policies: ['clock'],
    delayed: true,
    step: amending(({ victim, frame, after }) => (victim === null ? after : { ...after, hand: frame })),
  },
  {
    mistake: 'hit-sets-no-bit',
    policies: ['clock', 'second-chance'],
    delayed: true,
    step: amending(({ fault, after }, before) => (fault ? after : withUseBitsOf(before, after))),
  },
  {
    mistake: 'scan-clears-nothing',
    policies: ['clock', 'second-chance'],
    delayed: true,
    step: amending(({ fault, after }, before) => (fault ? withUseBitsOf(before, after) : after)),
  },
  { mistake: 'scan-by-page-number', showsFrom: 'preloaded', policies: ['clock'], step: scanByPageNumber },
  { mistake: 'first-pass-clears', policies: ['clock-modified'], step: clearInFirstPass },
  {
    mistake: 'ignores-modified',
    policies: ['clock-modified'],
    holds: 'the page that plain Clock would evict',
    step: ({ before, play, options }) =>
      play(before, { policy: 'clock', options: { useOnLoad: options.useOnLoad } }),
  },
  {
    mistake: 'fifo-for-lru',
    policies: ['lru'],
    holds: 'the oldest page, which is FIFO’s choice',
    step: under('fifo'),
  },
  {
    mistake: 'lru-for-fifo',
    policies: ['fifo'],
    holds: 'the least recently used page, which is LRU’s choice',
    step: under('lru'),
  },
  {
    mistake: 'most-recent',
    policies: ['lru'],
    holds: 'the page used most recently, not least',
    step: under('mru'),
  },
  {
    mistake: 'least-frequent',
    policies: ['lru'],
    showsFrom: 'empty',
    holds: 'a page used least often',
    step: evicting(({ before, past }) =>
      lowest(before, ({ page }) => past.filter((reference) => reference.page === page).length),
    ),
  },
  {
    mistake: 'opt-looks-back',
    policies: ['opt'],
    showsFrom: 'empty',
    holds: 'the least recently used page, which is LRU’s choice',
    step: under('lru'),
  },
  {
    mistake: 'opt-nearest',
    policies: ['opt'],
    holds: 'the page that is needed soonest',
    step: evicting(({ before }) => lowest(before, ({ nextUse }) => nextUse ?? Infinity)),
  },
  {
    mistake: 'highest-counter',
    policies: ['aging'],
    step: misreadingCounters((counter, bits) => 2 ** bits - 1 - counter),
  },
  {
    mistake: 'counts-ones',
    showsFrom: 'preloaded',
    policies: ['aging'],
    step: misreadingCounters((counter) => counter.toString(2).replaceAll('0', '').length),
  },
];

/** Applies under every policy, wherever a frame is locked. */
export const IGNORING_LOCKS: WrongRule = {
  mistake: 'evicts-locked',
  policies: [],
  holds: 'the page that would go if it were not locked',
  step: ({ before, play }) => play(mapFrames(before, (frame) => ({ ...frame, locked: false }))),
};

function under(policy: string): WrongRule['step'] {
  return ({ before, play }) => play(before, { policy, options: {} });
}

function amending(amend: (step: Step, before: MemoryState) => MemoryState): WrongRule['step'] {
  return ({ before, play }) => {
    const step = play(before);
    return { ...step, after: amend(step, before) };
  };
}

function evicting(choose: (turn: Turn) => number[]): WrongRule['step'] {
  return (turn) => {
    const step = turn.play(turn.before);
    if (step.victim === null) return step;
    const acceptedFrames = choose(turn);
    return { ...turn.play(turn.before, { pins: [{ step: 0, frame: acceptedFrames[0] }] }), acceptedFrames };
  };
}

function misreadingCounters(read: (counter: number, bits: number) => number): WrongRule['step'] {
  return evicting(({ before, play, options }) => {
    const misread = mapFrames(before, (frame) => ({
      ...frame,
      counter: read(frame.counter ?? 0, Number(options.bits)),
    }));
    return play(misread).acceptedFrames;
  });
}

/** Runs the real scan on a ring sorted by page, starting from the page at the hand. */
function scanByPageNumber({ before, play }: Turn): Step {
  const real = play(before);
  if (real.victim === null) return real;
  const pageIn = (frame: number): string => before.frames[frame]?.page ?? '';
  const ring = [...before.frames.keys()].sort((a, b) => PAGE_ORDER.compare(pageIn(a), pageIn(b)));
  const step = play({
    ...before,
    frames: ring.map((frame) => before.frames[frame]),
    hand: ring.indexOf(Number(before.hand)),
  });
  const frame = ring[step.frame];
  const frames = before.frames.map((_, index) => step.after.frames[ring.indexOf(index)]);
  return {
    ...step,
    frame,
    acceptedFrames: [frame],
    after: { ...step.after, frames, hand: (frame + 1) % ring.length },
  };
}

const PAGE_ORDER = new Intl.Collator('en', { numeric: true });

function clearInFirstPass({ before, play, options }: Turn): Step {
  const real = play(before);
  if (real.reason?.kind !== 'scan' || options.variant !== 'stallings') return real;
  const passed = real.reason.stops.filter(({ pass, action }) => pass === 1 && action === 'pass');
  const cleared = mapFrames(before, (frame, index) =>
    passed.some((stop) => stop.frame === index) ? { ...frame, use: 0 } : frame,
  );
  const foundAtOnce = real.reason.stops.every(({ pass }) => pass === 1);
  // With every use bit gone, the second pass stops at the first modified page.
  const frame = foundAtOnce ? real.frame : (passed.find(({ modified }) => modified === 1) ?? passed[0]).frame;
  return { ...play(cleared, { pins: [{ step: 0, frame }] }), acceptedFrames: [frame] };
}

function lowest({ frames }: MemoryState, score: (frame: FrameState) => number): number[] {
  const scores = frames.map((frame) => (frame && !frame.locked ? score(frame) : null));
  const least = Math.min(...scores.filter((value) => value !== null));
  return [...scores.keys()].filter((frame) => scores[frame] === least);
}

function mapFrames(
  state: MemoryState,
  change: (frame: FrameState, index: number) => FrameState,
): MemoryState {
  return { ...state, frames: state.frames.map((frame, index) => frame && change(frame, index)) };
}

/** Pages that stayed keep the use bits that they had. */
function withUseBitsOf(before: MemoryState, after: MemoryState): MemoryState {
  return mapFrames(after, (frame, index) => {
    const old = before.frames[index];
    return old?.page === frame.page ? { ...frame, use: old.use } : frame;
  });
}
