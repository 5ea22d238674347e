import type { PolicyContext } from '../policy.ts';

/** The frames that the replacer may evict, lowest first. It looks at every frame, so keep it out of hot paths. */
export function evictableFrames({ frames, scope }: PolicyContext): number[] {
  return Array.from(frames.page.keys()).filter((frame) => frames.isEvictable(frame, scope));
}

/** The frames that a rule cannot tell from its victim, the victim included. */
export function tiedWith(context: PolicyContext, victim: number, rank: (frame: number) => number): number[] {
  return evictableFrames(context).filter((frame) => rank(frame) === rank(victim));
}
