import { z } from 'zod';
import { InputError } from '../../input-error.ts';
import { stateBefore, type Step } from '../../kernel/step.ts';
import { findConvention } from '../conventions.ts';
import { byLevel, choice, defineKind, numeric, type Offering, type Prediction } from '../kind.ts';
import { draftScenario } from '../strings/draft.ts';
import { figureAfter, unworkedFigure, workedFigure } from '../strings/memory-figure.ts';
import { tellFaults } from '../strings/reasoning.ts';
import { predictString } from '../strings/replay.ts';
import { hasTies, moment, pagesIn, quizScenarioSchema, runOf, type Run } from '../strings/run.ts';
import { topicOfPolicy } from '../topics.ts';
import { counted, named } from '../words.ts';
import { rulesAt } from './victim.ts';

/** The policies that a student can run for a dozen references without paper. */
export const MENTAL_POLICIES = ['fifo', 'lru', 'opt', 'clock'];

/** `basics` files the question under hits and faults rather than under its policy. */
const stringSchema = z.strictObject({ scenario: quizScenarioSchema, basics: z.boolean().optional() });

function offerings(basicMistakes: Offering['mistakes'], weight: number): Offering[] {
  return [
    ...['fifo', 'lru'].map((policy): Offering => ({ topic: 'basics', policy, mistakes: basicMistakes })),
    ...MENTAL_POLICIES.map((policy) => ({ topic: topicOfPolicy(policy), policy, mistakes: [], weight })),
  ];
}

function tielessRun(scenario: Run['scenario']): Run {
  const run = runOf(scenario);
  if (hasTies(run))
    throw new InputError('The policy ties on this string, so the question has no single answer.');
  return run;
}

export const hitOrFault = defineKind(stringSchema, {
  id: 'hit-or-fault',
  label: 'Hit or fault',
  // OPT would have to be told of the very reference that is asked about.
  offerings: offerings(['seen-is-hit'], 0.4).filter(({ policy }) => policy !== 'opt'),

  draft(random, request) {
    const length = byLevel(request.difficulty, 6, 8, 11);
    const scenario = draftScenario(random, request, {
      frames: byLevel(request.difficulty, 3, 3, 4),
      length,
      preloaded: false,
    });
    const { steps } = runOf(scenario);
    // It takes work only if the page was seen before an eviction, and not since.
    const seen = steps.slice(0, -1).findLastIndex(({ page }) => page === steps[length - 1].page);
    const takesWork = seen >= 0 && steps.slice(seen + 1, -1).some(({ victim }) => victim !== null);
    return takesWork ? { scenario, basics: request.topic === 'basics' } : null;
  },

  pose({ scenario, basics }) {
    const run = tielessRun(scenario);
    const { page, fault, time, index, frame } = run.steps[run.steps.length - 1];
    const earlier = run.steps.slice(0, -1);
    const eviction = earlier.findLast(({ victim }) => victim === page);
    const held = pagesIn(stateBefore(run, index)).filter((other) => other !== null);
    const absence = eviction ? `was evicted at ${moment(run, eviction.time)}` : 'is not in memory';
    const verdict = fault
      ? `Page ${page} ${absence}, so it faults.`
      : `Page ${page} is in frame ${frame} by then, so it is a hit.`;
    const outcome = (faults: boolean): ReturnType<typeof choice> => choice(faults ? 'fault' : 'hit');
    const story = tellFaults(run, earlier);
    return {
      topic: basics ? 'basics' : topicOfPolicy(run.policy.name),
      policy: run.policy.name,
      options: scenario.options,
      title: `${run.policy.label}: hit or fault at ${moment(run, time)}`,
      prompt: {
        text: `Work through the string under ${run.policy.label} with ${memoryOf(run)}. Is the last reference, to page ${page}, a hit or a fault?`,
        rules: rulesAt(run, 0),
        figures: [unworkedFigure(run)],
        input: {
          type: 'choice',
          options: [
            { id: 'hit', label: 'Hit' },
            { id: 'fault', label: 'Fault' },
          ],
        },
      },
      solution: {
        accepted: [outcome(fault)],
        explanation: [
          ...story,
          ...(held.length > 0 ? [`Memory then holds ${named('page', held)}.`] : []),
          verdict,
        ],
        figures: [figureAfter(run, index)],
      },
      verdict,
      hints: [
        'Keep track of the pages in memory, one reference at a time.',
        story.slice(0, 2).join(' '),
      ].filter(Boolean),
      predict: (): Prediction[] => [
        ...predictString(run, (steps) => outcome(steps[index].fault)),
        { mistake: 'seen-is-hit', answers: [outcome(fault && !eviction)] },
      ],
    };
  },
});

export const faultCount = defineKind(stringSchema.extend({ counts: z.enum(['faults', 'replacements']) }), {
  id: 'fault-count',
  label: 'The number of faults',
  offerings: offerings(['counts-replacements', 'counts-first-loads'], 1),

  draft(random, request) {
    const { difficulty, aimAt, convention, steady, topic } = request;
    const shape = {
      frames: byLevel(difficulty, 3, 3, 4),
      length: byLevel(difficulty, 7, 10, 12),
      preloaded: false,
    };
    const scenario = draftScenario(random, request, shape);
    const usual = findConvention(convention)?.counts ?? 'faults';
    const aimed = aimAt === 'counts-replacements' ? 'faults' : 'replacements';
    // Drawing the count beforehand keeps the likeliest count from being a good guess.
    const wanted = steady.integer(...byLevel<[number, number]>(difficulty, [1, 3], [2, 5], [2, 6]));
    if (runOf(scenario).totals.replacements !== wanted) return null;
    return { scenario, basics: topic === 'basics', counts: aimAt ? aimed : usual };
  },

  pose({ scenario, basics, counts }) {
    const run = tielessRun(scenario);
    const { faults, replacements } = run.totals;
    const count = (steps: Step[]): number =>
      steps.filter((step) => (counts === 'faults' ? step.fault : step.victim !== null)).length;
    const verdict = `The string causes ${counted(faults, 'fault')}: ${faults - replacements} into free frames and ${counted(replacements, 'replacement')}.`;
    const story = tellFaults(run);
    return {
      topic: basics ? 'basics' : topicOfPolicy(run.policy.name),
      policy: run.policy.name,
      options: scenario.options,
      title: `${run.policy.label}: the number of ${counts}`,
      prompt: {
        text: `How many page ${counts} does this string cause under ${run.policy.label} with ${memoryOf(run)}?`,
        rules: [
          counts === 'faults'
            ? 'Count every fault, also those that fill a free frame.'
            : 'Count only the faults that evict a page, not those that fill a free frame.',
          ...rulesAt(run, 0),
        ],
        figures: [unworkedFigure(run)],
        input: {
          type: 'number',
          label: `Page ${counts}`,
          min: 0,
          max: run.refs.length,
          integer: true,
          base: 10,
        },
      },
      solution: {
        accepted: [numeric(run.totals[counts])],
        explanation: [...story, verdict],
        figures: [workedFigure(run)],
      },
      verdict,
      hints: [
        'Keep track of the pages in memory, and mark each reference that finds its page missing.',
        story.slice(0, 2).join(' '),
      ].filter(Boolean),
      predict: (): Prediction[] => [
        ...predictString(run, (steps) => numeric(count(steps))),
        counts === 'faults'
          ? { mistake: 'counts-replacements', answers: [numeric(replacements)] }
          : { mistake: 'counts-first-loads', answers: [numeric(faults)] },
      ],
    };
  },
});

export function memoryOf({ scenario, initial }: Run): string {
  const isEmpty = initial.frames.every((frame) => frame === null);
  return isEmpty ? `${counted(scenario.frames, 'frame')}, empty at first` : 'memory as shown';
}
