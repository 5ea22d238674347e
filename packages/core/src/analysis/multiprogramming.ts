import { parseSystemScenario, type ProcessSpec, type SystemScenario } from '../kernel/system/scenario.ts';
import { runSystem } from '../kernel/system/simulate.ts';

export interface LoadPoint {
  /** How many processes share the machine. */
  level: number;
  processorUse: number;
  diskUse: number;
  /** Faults for each reference. */
  faultRate: number;
  suspensions: number;
}

/** Runs the first process alone, then the first two, and so on up to all of them. */
export function multiprogrammingCurve(given: SystemScenario): LoadPoint[] {
  const scenario = parseSystemScenario(given);
  return scenario.processes.map((_, index) => {
    const level = index + 1;
    const { totals } = runSystem({ ...scenario, processes: scenario.processes.slice(0, level) });
    const { processorUse, diskUse, faults, references, suspensions } = totals;
    return { level, processorUse, diskUse, faultRate: faults / references, suspensions };
  });
}

/** Processes of one kind. Each workload has the next seed, so that they do not all fault in step. */
export function copiesOf(process: ProcessSpec, count: number): ProcessSpec[] {
  const { name, workload } = process;
  return Array.from({ length: count }, (_, copy) => ({
    ...process,
    ...(name !== undefined && count > 1 && { name: `${name}${copy + 1}` }),
    ...(workload && { workload: { ...workload, seed: (workload.seed ?? 1) + copy } }),
  }));
}
