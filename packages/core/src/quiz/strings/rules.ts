import { rulesInForce } from '../../kernel/simulate.ts';
import { stateBefore } from '../../kernel/step.ts';
import { moment, type Run } from './run.ts';

/** The rules for one step, before which the figure shows memory. That on free frames goes once there can be none. */
export function rulesAt(run: Run, index: number): string[] {
  const isFull = stateBefore(run, index).frames.every((frame) => frame !== null);
  const rules = [...rulesInForce(run.scenario), ...finePrint(run, index)];
  return isFull && !run.policy.sizesResidentSet
    ? rules.filter((rule) => !rule.startsWith('Free frames'))
    : rules;
}

/** The rules for a string that the student works alone, and so must keep all of the policy's state for. */
export function rulesThroughout(run: Run): string[] {
  return [...rulesAt(run, 0), ...bookkeeping(run)];
}

/** What a policy's own rules leave open, where this memory and string make it matter. */
function finePrint(run: Run, index: number): string[] {
  const { policy, options } = run;
  const pages = stateBefore(run, index).frames.filter((frame) => frame !== null);
  const hasLocks = pages.some(({ locked }) => locked);
  const hasEqualLoads = new Set(pages.map(({ loadedAt }) => loadedAt)).size < pages.length;
  const pinned = run.steps.slice(0, index).findLast((step) => step.pinned);
  return [
    hasLocks && policy.facts.includes('hand') && 'The scan passes a locked frame and leaves its bits alone.',
    hasLocks && policy.sizesResidentSet && 'A locked page stays when the resident set shrinks.',
    options.variant === 'interval' && 'The page that caused the previous fault counts as used since then.',
    policy.name === 'pff' && 'If pages leave at a fault, the new page takes the frame of any of them.',
    policy.name === 'arc' && 'If that list has no page that may be evicted, the other list gives the victim.',
    policy.name === 'sieve' &&
      hasEqualLoads &&
      'Of pages loaded at one time, the lower frame holds the older.',
    pinned && `The victims up to ${moment(run, pinned.time)} were fixed earlier. Go on from memory as shown.`,
  ].filter((rule) => typeof rule === 'string');
}

function bookkeeping(run: Run): string[] {
  const { policy, initial, scenario } = run;
  const first = (event: string): string[] =>
    initial.sweepIn === null
      ? []
      : [`The first ${event} follows ${moment(run, initial.now + initial.sweepIn - 1)}.`];
  switch (policy.name) {
    case 'aging':
    case 'nru':
      return first('sweep');
    case 'working-set':
      return first('trim');
    case 'pff':
      return [
        `The first reference is at time ${initial.now}, and the first fault is measured from time ${initial.now - 1}.`,
      ];
    case 'vsws':
      return ['The first interval starts with the string.'];
    case 'sieve':
      return [
        'The hand starts at the oldest page unless it is shown, and moves past a victim before the new page joins.',
      ];
    case 'arc':
      return [
        `The target changes before the victim is chosen, and stays from 0 to ${scenario.frames}. It moves by the evictions remembered from the other list ÷ those from the page’s own, but at least by 1.`,
        `The oldest evictions are forgotten first: those from list 1 once they and list 1 exceed ${scenario.frames} pages, and those from list 2 once both lists and all evictions exceed ${2 * scenario.frames}.`,
      ];
    default:
      return [];
  }
}
