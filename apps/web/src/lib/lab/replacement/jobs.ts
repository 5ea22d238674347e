import { runTrace } from '@secondchance/core/analysis/compare';
import { firstParting } from '@secondchance/core/analysis/parting';
import { formatReferences } from '@secondchance/core/input/references';
import type { Trace } from '@secondchance/core/input/trace';
import type { PagerSettings } from '@secondchance/core/kernel/pager';
import { Recorder } from '@secondchance/core/kernel/recorder';
import type { Scenario } from '@secondchance/core/kernel/scenario';
import type { Step, Totals } from '@secondchance/core/kernel/step';
import { textbookColumn, textbookLabels } from '@secondchance/core/kernel/textbook';
import { resolveOptions } from '@secondchance/core/policies/options';
import type { Policy } from '@secondchance/core/policies/replacement/policy';
import { findPolicy } from '@secondchance/core/policies/replacement/registry';
import type { MemoryFigure } from '@secondchance/core/quiz/figure';
import { workedFigure } from '@secondchance/core/quiz/strings/memory-figure';
import type { TextTable } from '../table-export.ts';
import { readSource, type TraceSource } from '../trace-source.ts';
import { MAX_DRAWN_FRAMES, MAX_DRAWN_REFERENCES } from './limits.ts';

interface Drawing {
  /** The drawn references alone. */
  scenario: Scenario;
  figure: MemoryFigure;
  table: TextTable;
  /** What the marks in the table mean. */
  key: string[];
}

export interface Side {
  label: string;
  rules: string[];
  totals: Totals;
  /** Missing when there are too many frames to draw. */
  drawing?: Drawing;
}

/** One or two policies over the same references: totals for all of them, and steps for the first few. */
export async function walkPolicies(
  source: TraceSource,
  runs: PagerSettings[],
): Promise<{ sides: Side[]; parting: number | null }> {
  const trace = await readSource(source);
  const sides = runs.map((run): Side => {
    const policy = findPolicy(run.policy);
    return {
      label: labelOf(run, runs),
      rules: policy.rules(run.options),
      totals: runTrace(trace, run),
      drawing: run.frames <= MAX_DRAWN_FRAMES ? draw(trace, run, policy) : undefined,
    };
  });
  const [one, other] = sides.map(({ drawing }) => drawing?.figure);
  return { sides, parting: one && other ? firstParting(one, other) : null };
}

/** A policy may be set against itself with other options. */
function labelOf(run: PagerSettings, runs: PagerSettings[]): string {
  const { label } = findPolicy(run.policy);
  const twins = runs.filter(({ policy }) => policy === run.policy);
  return twins.length > 1 ? `${label} ${'AB'[twins.indexOf(run)]}` : label;
}

function draw(trace: Trace, run: PagerSettings, policy: Policy): Drawing {
  // The recorder gets the whole trace, so that OPT sees past the part that is drawn.
  const recorder = new Recorder(run, trace);
  const initial = recorder.snapshot();
  const steps = Array.from({ length: Math.min(trace.pages.length, MAX_DRAWN_REFERENCES) }, () =>
    recorder.step(),
  );
  const refs = steps.map(({ page, write }) => ({ page, write }));
  const scenario = { ...run, refs: formatReferences(refs) };
  const options = resolveOptions(policy.name, policy.options, run.options);
  const figure = workedFigure({
    scenario,
    policy,
    options,
    refs,
    initial,
    steps,
    totals: recorder.pager.totals,
  });
  return { scenario, figure, ...tabulate(steps, run.frames, policy) };
}

function tabulate(steps: Step[], frames: number, policy: Policy): Pick<Drawing, 'table' | 'key'> {
  const key = new Set<string>();
  const columns = steps.map((step) => textbookColumn(step, policy, key));
  // A cell's border does what the terminal needs padding and a dot for.
  const table = textbookLabels(frames).map((label, row) => [
    label,
    ...columns.map((column) => column[row].trim().replace(/\.$/, '')),
  ]);
  return { table, key: [...key].sort() };
}
