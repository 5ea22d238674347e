import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { references, scenarios, SEEDED } from '../../test/arbitraries.ts';
import { NaiveMemory } from '../../test/naive-memory.ts';
import { NAIVE_RULES, naiveArcVictims } from '../../test/naive-rules.ts';
import { formatReferences } from '../input/references.ts';
import { findPolicy, POLICIES } from '../policies/replacement/registry.ts';
import type { Scenario } from './scenario.ts';
import { referencesOf, simulate, totalsOf, traceOf } from './simulate.ts';
import { stateBefore } from './step.ts';

async function always(policy: string, check: (scenario: Scenario) => void): Promise<void> {
  await fc.assert(fc.property(scenarios(findPolicy(policy)), check), SEEDED);
}

const faultsOf = (scenario: Scenario) => totalsOf(scenario, traceOf(scenario)).faults;

describe('against an independent naive model', () => {
  it.each(Object.keys(NAIVE_RULES))('%s makes the same steps', async (policy) => {
    await always(policy, (scenario) => {
      const memory = new NaiveMemory(scenario, referencesOf(scenario));
      const expected = memory.run(NAIVE_RULES[policy](memory, scenario.options ?? {}));
      const { steps, totals } = simulate(scenario);
      const actual = steps.map(({ fault, victim, acceptedFrames, after }) => {
        const frames = after.frames.map((frame) => frame && [frame.page, frame.use, frame.modified]);
        return { fault, victim, acceptedFrames, frames };
      });
      expect(actual).toEqual(expected);
      expect(totals.writeBacks).toBe(memory.writeBacks);
    });
  });

  it('arc evicts as the paper’s pseudocode does', async () => {
    await always('arc', ({ initial, ...scenario }) => {
      const pages = referencesOf(scenario).map(({ page }) => page);
      expect(simulate(scenario).steps.map(({ victim }) => victim)).toEqual(
        naiveArcVictims(pages, scenario.frames),
      );
    });
  });
});

describe.each(POLICIES.map(({ name }) => name))('%s', (policy) => {
  it('counts the same in bulk as step by step, and never beats OPT', async () => {
    await always(policy, (scenario) => {
      const { totals } = simulate(scenario);
      expect(totalsOf(scenario, traceOf(scenario))).toEqual(totals);
      expect(totals.faults).toBeGreaterThanOrEqual(faultsOf({ ...scenario, policy: 'opt', options: {} }));
    });
  });

  it('explains each victim, spares locked pages and writes back modified ones', async () => {
    await always(policy, (scenario) => {
      const simulation = simulate(scenario);
      const broken = simulation.steps.filter((step) => {
        const gone = stateBefore(simulation, step.index).frames.flatMap((held, frame) =>
          held && step.after.frames[frame]?.page !== held.page ? [held] : [],
        );
        const reported = [step.victim ?? [], step.released.map(({ page }) => page)].flat();
        return (
          step.after.frames[step.frame]?.page !== step.page ||
          (step.victim !== null && (step.reason === null || !step.acceptedFrames.includes(step.frame))) ||
          gone
            .map(({ page }) => page)
            .sort()
            .join() !== reported.sort().join() ||
          gone.some(
            ({ page, locked, modified }) =>
              locked || (modified && !step.writeBacks.some((write) => write.page === page)),
          )
        );
      });
      expect(broken).toEqual([]);
    });
  });
});

it.each(['lru', 'opt'])('%s never faults more with one more frame', async (policy) => {
  await fc.assert(
    fc.property(references.map(formatReferences), fc.integer({ min: 1, max: 8 }), (refs, frames) => {
      expect(faultsOf({ policy, refs, frames: frames + 1 })).toBeLessThanOrEqual(
        faultsOf({ policy, refs, frames }),
      );
    }),
    SEEDED,
  );
});

it('second chance is Clock when memory starts empty', async () => {
  await always('clock', ({ initial, ...scenario }) => {
    const outline = (policy: string) =>
      simulate({ ...scenario, policy }).steps.map(({ reason, after }) => [reason, after.hand]);
    expect(outline('second-chance')).toEqual(outline('clock'));
  });
});
