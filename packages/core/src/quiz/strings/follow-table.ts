import { formatReferences } from '../../input/references.ts';
import { toInitialMemory } from '../../kernel/initial-memory.ts';
import type { Scenario } from '../../kernel/scenario.ts';
import { simulate } from '../../kernel/simulate.ts';
import { stateBefore, type FrameState, type MemoryState, type Simulation } from '../../kernel/step.ts';
import { rightVictims } from './reasoning.ts';
import type { Run } from './run.ts';

export const FREE = '–';

/** Stands for the older copy of a page that a student has put into two frames. */
const COPY = 'COPY_IN_FRAME_';

export function rowOf({ frames }: MemoryState): string[] {
  return frames.map((frame) => frame?.page ?? FREE);
}

/**
 * Marks each row of a filled-in table given the student's own row before it, so that one slip costs one row
 * and any way through a tie is right. After a slip, a row that is back on the true table is right too.
 */
export function followTable(run: Run, rows: string[][]): boolean[] {
  // The student's memory: a scenario that starts at row `start`, with their victims pinned.
  let scenario: Scenario = run.scenario;
  let simulation: Simulation = run;
  let start = 0;
  let slipped = false;

  return rows.map((row, index) => {
    const previous = index > 0 ? rows[index - 1] : rowOf(run.initial);
    const matches = (state: MemoryState): boolean =>
      rowOf(state).every((page, frame) => row[frame] === (page.startsWith(COPY) ? previous[frame] : page));
    const at = index - start;
    const before = stateBefore(simulation, at);
    const step = simulation.steps[at];
    const { victim, page, after } = step;
    if (matches(after)) return true;

    const frame = row.findIndex((cell, column) => cell === page && previous[column] !== page);
    if (victim !== null && before.frames[frame]?.locked === false) {
      scenario = { ...scenario, pins: [...(scenario.pins ?? []), { step: at, frame }] };
      simulation = simulate(scenario);
      if (matches(simulation.steps[at].after) && rightVictims(step, before).includes(frame)) return true;
    }

    const recovered = slipped && matches(run.steps[index].after);
    slipped = true;
    if (recovered) {
      // The true run, unlike a restart from its frames, keeps what the policy holds outside them.
      [scenario, simulation, start] = [run.scenario, run, 0];
    } else if (index + 1 < rows.length && !matches(simulation.steps[at].after)) {
      const state = adopt(row, previous, before, after);
      const refs = formatReferences(run.refs.slice(index + 1));
      scenario = { ...scenario, refs, initial: toInitialMemory(state), pins: [] };
      simulation = simulate(scenario);
      start = index + 1;
    }
    return recovered;
  });
}

/** The memory that a row describes, when no choice of victim explains it. */
function adopt(row: string[], previous: string[], before: MemoryState, after: MemoryState): MemoryState {
  const known = [...after.frames, ...before.frames];
  const frames = row.map((page, frame): FrameState | null => {
    if (page === FREE) return null;
    const fresh = row.findIndex((cell, column) => cell === page && previous[column] !== page);
    const isCopy = frame !== (fresh >= 0 ? fresh : row.indexOf(page));
    const loaded: FrameState = {
      page,
      use: 1,
      modified: 0,
      locked: false,
      loadedAt: before.now,
      lastUsedAt: before.now,
      nextUse: null,
      counter: null,
    };
    const state = previous[frame] === page ? (known.find((other) => other?.page === page) ?? loaded) : loaded;
    return isCopy ? { ...(before.frames[frame] ?? loaded), page: COPY + frame } : state;
  });
  return { ...after, frames };
}
