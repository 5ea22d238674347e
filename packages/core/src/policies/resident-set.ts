import type { OptionSchemas, OptionsOf } from './options.ts';

export const RESIDENT_SET_OPTIONS = {
  allocation: {
    type: 'choice',
    label: 'Allocation',
    description: 'Whether the number of frames that a process holds can change.',
    default: 'variable',
    choices: [
      { value: 'variable', label: 'Variable' },
      { value: 'fixed', label: 'Fixed' },
    ],
  },
  scope: {
    type: 'choice',
    label: 'Replacement scope',
    description: 'Whose pages can be the victim: those of any process, or only of the one that faults.',
    default: 'global',
    choices: [
      { value: 'global', label: 'Global' },
      { value: 'local', label: 'Local' },
    ],
  },
  window: {
    type: 'integer',
    label: 'Window Δ',
    description: 'The working-set window that re-evaluation and load control measure with, in references.',
    default: 200,
    min: 1,
    max: 10_000_000,
  },
  reevaluateEvery: {
    type: 'integer',
    label: 'Re-evaluate every',
    description: 'References of a process between two changes of its allocation.',
    default: 200,
    min: 1,
    max: 10_000_000,
    onlyWith: { allocation: 'variable', scope: 'local' },
  },
} as const satisfies OptionSchemas;

/** Follows |W(t, Δ)| of one process as its virtual time t advances. */
export class WorkingSetMeter {
  readonly #references: Int32Array;
  readonly #window: number;
  /** How often each page occurs in the window. */
  readonly #occurrences: Int32Array;
  time = 0;
  size = 0;

  constructor(references: Int32Array, pages: number, window: number) {
    this.#references = references;
    this.#window = window;
    this.#occurrences = new Int32Array(pages);
  }

  advance(): void {
    if (this.#occurrences[this.#references[this.time]]++ === 0) this.size++;
    const leaving = this.time++ - this.#window;
    if (leaving >= 0 && --this.#occurrences[this.#references[leaving]] === 0) this.size--;
  }
}

/** `selfSizing`: the replacement policy decides the size of the resident set, as PFF does. */
export function residentSetRules(
  options: OptionsOf<typeof RESIDENT_SET_OPTIONS>,
  selfSizing: boolean,
): string[] {
  if (options.scope === 'global') {
    return ['Global scope: a fault takes a free frame, or else a victim among the pages of all processes.'];
  }
  const local = 'Local scope: the victim is a page of the process that faults.';
  if (options.allocation === 'fixed') {
    return [local, 'Each process has a fixed number of frames, and starts only when that many are free.'];
  }
  if (selfSizing) return [local, 'The policy sizes each resident set, which grows only into free frames.'];
  return [
    local,
    `After every ${options.reevaluateEvery} of its references, the allocation of a process becomes |W(t, ${options.window})|, as far as free frames allow.`,
  ];
}
