import { z } from 'zod';
import { InputError } from '../../input-error.ts';
import type { Scenario } from '../../kernel/scenario.ts';
import { rulesInForce } from '../../kernel/simulate.ts';
import { stateBefore, type Step } from '../../kernel/step.ts';
import type { FrameFact } from '../../policies/replacement/policy.ts';
import { POLICIES } from '../../policies/replacement/registry.ts';
import type { Random } from '../../random.ts';
import { byLevel, defineKind, inFrame, type DraftRequest, type Problem } from '../kind.ts';
import { draftScenario, startsPreloaded, withRefs } from '../strings/draft.ts';
import { factsOf, figureAfter, figureBefore, hiddenState } from '../strings/memory-figure.ts';
import { explainVictim, rightVictims } from '../strings/reasoning.ts';
import { mistakesUnder, predictVictim } from '../strings/replay.ts';
import { moment, pagesIn, quizScenarioSchema, runOf, stepOf, stepSchema, type Run } from '../strings/run.ts';
import { topicOfPolicy } from '../topics.ts';

export const stepQuestionSchema = z.strictObject({ scenario: quizScenarioSchema, step: stepSchema });
type Fields = z.infer<typeof stepQuestionSchema>;

export const VICTIM_POLICIES = POLICIES.map(({ name }) => name).filter((name) => name !== 'random');

const TABLE_FACTS: FrameFact[] = ['loadedAt', 'lastUsedAt', 'use', 'modified'];

/** The lecture's policies come up more often than the rest. */
function weightOf(policy: string, weight: number): number {
  const isMinor =
    ['more-policies', 'working-set', 'pff'].includes(topicOfPolicy(policy)) || policy === 'second-chance';
  return isMinor ? weight / 6 : weight;
}

export const victim = defineKind(stepQuestionSchema, {
  id: 'victim',
  label: 'The victim',
  offerings: VICTIM_POLICIES.map((policy) => ({
    topic: topicOfPolicy(policy),
    policy,
    mistakes: mistakesUnder(policy, ({ delayed }) => !delayed),
    weight: weightOf(policy, 4),
  })),
  draft: (random, request) => draftEviction(random, request, startsPreloaded(request)),
  pose: ({ scenario, step }) => poseVictim(runOf(scenario), step),
});

export const victimTable = defineKind(stepQuestionSchema, {
  id: 'victim-table',
  label: 'The victim, from a table of times and bits',
  offerings: ['fifo', 'lru', 'mru', 'clock', 'second-chance', 'clock-modified', 'nru', 'wsclock'].map(
    (policy) => ({
      topic: topicOfPolicy(policy),
      policy,
      mistakes: mistakesUnder(policy, ({ delayed, showsFrom }) => !delayed && showsFrom !== 'empty'),
      weight: weightOf(policy, 1),
    }),
  ),
  draft(random, request) {
    const frames = byLevel(request.difficulty, 4, 5, 6);
    const scenario = draftScenario(random, request, { frames, length: 1, preloaded: true, detailed: true });
    // No draft puts page 0 into memory.
    return { scenario: { ...scenario, refs: '0' }, step: 0 };
  },
  pose({ scenario, step }) {
    const run = runOf(scenario);
    // Before the first scan, the load times give second chance's queue.
    const own = run.policy.name === 'second-chance' && step === 0 ? [] : run.policy.facts;
    return poseVictim(run, step, [...new Set([...TABLE_FACTS, ...own])]);
  },
});

export const victimLocked = defineKind(stepQuestionSchema, {
  id: 'victim-locked',
  label: 'The victim, with locked frames',
  offerings: ['fifo', 'lru', 'opt', 'clock', 'clock-modified', 'aging'].map((policy) => ({
    topic: 'locks-and-scope',
    policy,
    mistakes: ['evicts-locked'],
    weight: 0.4,
  })),
  draft(random, request) {
    const frames = byLevel(request.difficulty, 4, 5, 6);
    const length = request.policy === 'opt' ? 2 * frames : 1;
    const scenario = draftScenario(random, request, { frames, length, preloaded: true });
    const locked = random
      .shuffle(scenario.initial?.frames ?? [])
      .slice(0, byLevel(request.difficulty, 1, 1, 2));
    for (const frame of locked) if (frame) frame.locked = true;
    return runOf(scenario).steps[0].fault ? { scenario, step: 0 } : null;
  },
  pose: ({ scenario, step }) => ({ ...poseVictim(runOf(scenario), step), topic: 'locks-and-scope' }),
});

/** A string that ends at an eviction, or under OPT goes on past it. */
export function draftEviction(
  random: Random,
  request: DraftRequest,
  preloaded: boolean,
  writes?: boolean,
): Fields | null {
  const frames = byLevel(request.difficulty, 3, 4, 5);
  const [first, last] = preloaded ? [0, frames - 2] : [frames + 1, 3 * frames];
  const ahead = frames + 3;
  const whole = draftScenario(random, request, { frames, length: last + 1 + ahead, preloaded, writes });
  const run = runOf(whole);
  const evictions = run.steps
    .slice(first, last + 1)
    .filter((step) => step.victim !== null && isPlain(run, step));
  if (evictions.length === 0) return null;
  const { index } = random.pick(evictions);
  const scenario: Scenario = withRefs(
    whole,
    run.refs.slice(0, index + 1 + (run.policy.needsFuture ? ahead : 0)),
  );
  // A shorter future can change OPT's earlier choices.
  return !run.policy.needsFuture || runOf(scenario).steps[index].victim !== null
    ? { scenario, step: index }
    : null;
}

/** When ARC's first list is exactly at its target, the choice turns on evicted pages, which no figure shows. */
function isPlain(run: Run, { reason, index }: Step): boolean {
  if (reason?.kind !== 'adaptive') return true;
  return stateBefore(run, index).frames.filter((frame) => frame?.counter === 1).length !== reason.target;
}

export function poseVictim(run: Run, index: number, facts = factsOf(run)): Problem {
  const step = stepOf(run, index);
  if (step.reason === null)
    throw new InputError(`Step ${index} evicts nothing, so it has no victim to ask for.`);
  const { verdict, explanation, hints } = explainVictim(run, step, step.reason);
  const when = moment(run, step.time);
  return {
    topic: topicOfPolicy(run.policy.name),
    policy: run.policy.name,
    options: run.scenario.options,
    title: `${run.policy.label}: the victim at ${when}`,
    prompt: {
      text: `Page ${step.page} faults at ${when}. Under ${run.policy.label}, which frame holds the victim?`,
      rules: rulesAt(run, index),
      figures: [figureBefore(run, index, facts), ...hiddenState(run, index)],
      input: { type: 'frame', pages: pagesIn(stateBefore(run, index)), hit: false },
    },
    solution: {
      accepted: rightVictims(step).map(inFrame),
      explanation,
      figures: [figureAfter(run, index, facts)],
    },
    verdict,
    hints,
    predict: () => predictVictim(run, index),
  };
}

/** The rules in force, less the one on free frames once there are none. */
export function rulesAt(run: Run, index: number): string[] {
  const isFull = stateBefore(run, index).frames.every((frame) => frame !== null);
  const rules = rulesInForce(run.scenario);
  return isFull && !run.policy.sizesResidentSet
    ? rules.filter((rule) => !rule.startsWith('Free frames'))
    : rules;
}
