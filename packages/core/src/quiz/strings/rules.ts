import { rulesInForce } from '../../kernel/simulate.ts';
import { stateBefore } from '../../kernel/step.ts';
import type { Run } from './run.ts';

/** The rules in force from a step on. The one on free frames is left out once there can be none. */
export function rulesAt(run: Run, index: number): string[] {
  const rules = rulesInForce(run.scenario);
  if (run.policy.name === 'pff')
    return [...rules, 'If pages leave at a fault, the new page takes the frame of any of them.'];
  const isFull = stateBefore(run, index).frames.every((frame) => frame !== null);
  return isFull && !run.policy.sizesResidentSet
    ? rules.filter((rule) => !rule.startsWith('Free frames'))
    : rules;
}
