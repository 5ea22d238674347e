import * as fc from 'fast-check';
import { formatReferences, type Reference } from '../src/input/references.ts';
import type { InitialMemory, Scenario } from '../src/kernel/scenario.ts';
import type { OptionSchema } from '../src/policies/options.ts';
import type { Policy } from '../src/policies/replacement/policy.ts';

export const SEEDED = { seed: 1969, numRuns: 200 };

const bit = fc.constantFrom(0 as const, 1 as const);

export const references: fc.Arbitrary<Reference[]> = fc.array(
  fc.record({ page: fc.nat(8).map(String), write: fc.nat(3).map((draw) => draw === 0) }),
  { minLength: 1, maxLength: 60, size: 'max' },
);

function values(schema: OptionSchema): fc.Arbitrary<string | number | boolean> {
  if (schema.type === 'boolean') return fc.boolean();
  if (schema.type === 'choice') return fc.constantFrom(...schema.choices.map(({ value }) => value));
  if (schema.type === 'integer') return fc.integer({ min: schema.min, max: 6 });
  return fc.constantFrom(0.13, 0.31, 0.47, 0.83);
}

function accepts(policy: Policy, options: Scenario['options']): boolean {
  try {
    policy.check?.(options);
    return true;
  } catch {
    return false;
  }
}

/** Any memory with distinct times, some frames free and some locked, but never frame 0. */
function memories(count: number): fc.Arbitrary<InitialMemory> {
  const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7, 8], { minLength: count, maxLength: count });
  const frame = fc.option(
    fc.record({ use: bit, modified: bit, locked: fc.nat(4).map((draw) => draw === 0) }),
  );
  const frames = fc.array(frame, { minLength: count, maxLength: count });
  return fc.tuple(frames, order, order, order, fc.nat(count - 1)).map(([bits, pages, loads, uses, hand]) => ({
    hand,
    frames: bits.map(
      (state, at) =>
        state && {
          ...state,
          locked: state.locked && at > 0,
          page: String(pages[at]),
          loadedAt: loads[at],
          lastUsedAt: 10 + uses[at],
        },
    ),
  }));
}

/** Scenarios for a policy, with any of its options, from an empty or a preloaded memory. */
export function scenarios(policy: Policy): fc.Arbitrary<Scenario> {
  const options = fc
    .record(
      Object.fromEntries(Object.entries(policy.options).map(([name, schema]) => [name, values(schema)])),
    )
    .filter((given) => accepts(policy, given));
  return fc.integer({ min: 1, max: 6 }).chain((frames) =>
    fc.record({
      policy: fc.constant(policy.name),
      options,
      frames: fc.constant(frames),
      refs: references.map(formatReferences),
      initial: fc.option(memories(frames), { nil: undefined, freq: 2 }),
    }),
  );
}
