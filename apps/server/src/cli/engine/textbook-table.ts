import type { Step } from '@secondchance/core/kernel/step';
import type { Policy } from '@secondchance/core/policies/replacement/policy';

const GAP = '  ';

/** Frames as rows and references as columns, in as many blocks as the width calls for, then a key. */
export function* formatTextbookTable(
  steps: Iterable<Step>,
  policy: Policy,
  width: number,
): Generator<string> {
  let block: string[][] = [];
  let labels: string[] = [];
  let used = 0;
  const marks = new Set<string>();
  for (const step of steps) {
    if (labels.length === 0)
      labels = ['Reference', ...step.after.frames.map((_, frame) => `Frame ${frame}`), 'Fault', 'Evicted'];
    const column = padded(columnOf(step, policy, marks));
    used += GAP.length + column[0].length;
    if (block.length > 0 && used + labels[0].length + GAP.length > width) {
      yield formatBlock([padded(labels), ...block]);
      block = [];
      used = GAP.length + column[0].length;
    }
    block.push(column);
  }
  yield formatBlock([padded(labels), ...block]);
  yield `${[...marks].sort().join('   ')}\n\n`;
}

/** Adds to `key` an entry for each mark that the column uses. */
function columnOf(step: Step, { facts, counterLabel }: Policy, key: Set<string>): string[] {
  function mark(shown: boolean, sign: string, meaning: string): string {
    if (shown) key.add(`${sign} ${meaning}`);
    return shown ? sign : '';
  }
  const indent = facts.includes('hand') ? ' ' : '';
  const frames = step.after.frames.map((state, frame) => {
    const hand = mark(indent !== '' && step.after.hand === frame, '>', 'hand') || indent;
    if (state === null) return `${hand}.`;
    const counter = mark(state.counter !== null, '[n]', counterLabel?.toLowerCase() ?? '');
    return [
      hand,
      state.page,
      mark(facts.includes('use') && state.use === 1, '*', 'use bit'),
      mark(state.modified === 1, '+', 'modified'),
      mark(state.locked, '#', 'locked'),
      counter.replace('n', String(state.counter)),
    ].join('');
  });
  const fault =
    mark(step.victim !== null, 'F', 'fault that evicts') || mark(step.fault, 'f', 'fault into a free frame');
  const evicted = [step.victim ?? [], step.released.map(({ page }) => page)].flat().join(',');
  return [indent + step.page + (step.write ? ':w' : ''), ...frames, indent + fault, indent + evicted];
}

function padded(column: string[]): string[] {
  const width = column.reduce((widest, cell) => Math.max(widest, cell.length), 0);
  return column.map((cell) => cell.padEnd(width));
}

function formatBlock(columns: string[][]): string {
  const lines = columns[0].map((_, row) => columns.map((column) => column[row]).join(GAP));
  const rule = '-'.repeat(lines[0].length);
  const ruled = [lines[0], rule, ...lines.slice(1, -2), rule, ...lines.slice(-2)];
  return `${ruled.map((line) => line.trimEnd()).join('\n')}\n\n`;
}
