import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { POLICIES } from '../../policies/replacement/registry.ts';
import { followTable, FREE, rowOf } from './follow-table.ts';
import { runOf } from './run.ts';

/** Rows are written a character a frame, and come back as + for right and x for wrong. */
function mark(policy: string, refs: string, rows: string): string {
  const table = rows.split(' ').map((row) => [...row.replaceAll('-', FREE)]);
  const marks = followTable(runOf({ policy, frames: table[0].length, refs }), table);
  return marks.map((right) => (right ? '+' : 'x')).join('');
}

describe('a filled-in table', { timeout: 60_000 }, () => {
  const REFS = '1 2 1 3 2 3 1';

  it.each([
    ['is right throughout', '1- 12 12 13 23 23 13', '+++++++'],
    ['loses one row for a wrong victim', '1- 12 12 32 32 32 31', '+++x+++'],
    ['loses one row for a missed fault', '1- 12 12 12 12 32 31', '+++x+++'],
    ['loses one row for the wrong free frame', '-1 21 21 31 32 32 31', 'x++++++'],
    ['loses one row for loading a page twice', '1- 12 11 13 23 23 13', '++x++++'],
    ['loses one row for a miscopied cell that the next row mends', '1- 12 1- 13 23 23 13', '++x++++'],
    ['earns nothing when it is left empty', '-- -- -- -- -- -- --', 'xxxxxxx'],
  ])('%s', (_case, rows, marks) => {
    expect(mark('lru', REFS, rows)).toBe(marks);
  });

  it.each(['pff', 'vsws', 'arc'])(
    'costs a miscopied row no later row under %s, which keeps state outside the frames',
    (policy) => {
      const run = runOf({ policy, frames: 3, refs: '1 2 1 3 4 2 2 2 5 1 1 1 1 3 4 2 5 3 1 4' });
      const rows = run.steps.map(({ after }) => rowOf(after));
      for (const slip of rows.keys()) {
        const marks = followTable(run, rows.with(slip, [FREE, FREE, FREE]));
        expect(marks).toEqual(rows.map((_, row) => row !== slip));
      }
    },
  );

  it('is right by either way through a tie', () => {
    expect(mark('opt', '1 2 3 4', '1- 12 32 34')).toBe('++++');
    expect(mark('opt', '1 2 3 4', '1- 12 13 43')).toBe('++++');
  });

  it('lets a new page take the frame of either page that PFF drops', () => {
    // The faults are 1, 1, 10 and 10 references apart, so the estimates are 1, 1, 0.55 and 0.325.
    const run = runOf({
      policy: 'pff',
      options: { min: 0.4 },
      frames: 3,
      refs: `1 ${'2 '.repeat(10)}${'3 '.repeat(10)}4`,
    });
    const rows = run.steps.map(({ after }) => rowOf(after));
    expect(rows.at(-1)).toEqual(['4', FREE, '3']);
    expect(followTable(run, rows.with(-1, [FREE, '4', '3']))).not.toContain(false);
  });

  it('under any policy is right as the engine fills it, and wrong in any row that is then spoiled', async () => {
    const policies = POLICIES.map(({ name }) => name).filter((name) => name !== 'random');
    const pages = fc.array(fc.constantFrom('1', '2', '3', '4', '5'), { minLength: 2, maxLength: 12 });
    const property = fc.property(
      fc.constantFrom(...policies),
      pages,
      fc.nat(),
      pages,
      (policy, refs, at, junk) => {
        const run = runOf({ policy, frames: 3, refs: refs.join(' ') });
        const rows = run.steps.map(({ after }) => rowOf(after));
        expect(followTable(run, rows)).not.toContain(false);

        const spoiled = at % rows.length;
        const row = [junk[0], junk[1], FREE].map((page) => (page === refs[spoiled] ? FREE : page));
        expect(followTable(run, rows.with(spoiled, row)).indexOf(false)).toBe(spoiled);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
