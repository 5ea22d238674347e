import type { Process } from './process.ts';

/** The references of processes that take strict turns, in the order in which they are made. */
export function takeTurns(processes: readonly Process[], quantum: number): Int32Array {
  const running = processes.filter(({ references }) => references.length > 0);
  if (running.length === 1) return running[0].references;
  const order = new Int32Array(running.reduce((sum, { references }) => sum + references.length, 0));
  for (let time = 0, filled = 0; filled < order.length; time += quantum) {
    for (const { references } of running) {
      const turn = references.subarray(time, time + quantum);
      order.set(turn, filled);
      filled += turn.length;
    }
  }
  return order;
}
