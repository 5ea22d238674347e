import type { PolicyContext, PolicyObserver } from '../policy.ts';
import type { Bit, HandStop } from '../reason.ts';

export interface ScanLog {
  /** Call before changing the frame's bits. */
  stop(frame: number, action: 'pass' | 'clear-use' | 'write-back'): void;
  /** The frame is locked, or is not this replacer's and so goes unrecorded. */
  skip(frame: number): void;
  evict(frame: number, acceptedFrames?: number[]): void;
}

/** Starts the record of one scan by a hand. Without an observer there is none. */
export function logScan(context: PolicyContext): ScanLog | undefined {
  return context.observer && createLog(context, context.observer);
}

function createLog({ frames, scope }: PolicyContext, observer: PolicyObserver): ScanLog {
  const stops: HandStop[] = [];
  const visits = new Map<number, number>();

  function stop(frame: number, action: HandStop['action']): void {
    const pass = (visits.get(frame) ?? 0) + 1;
    visits.set(frame, pass);
    stops.push({
      frame,
      use: frames.use[frame] as Bit,
      modified: frames.modified[frame] as Bit,
      action,
      pass,
    });
  }

  return {
    stop,
    skip(frame) {
      if (frames.scope[frame] === scope) stop(frame, 'skip-locked');
    },
    evict(frame, acceptedFrames = [frame]) {
      stop(frame, 'evict');
      observer.chose({ kind: 'scan', stops }, acceptedFrames);
    },
  };
}
