/** Processor time advances in ticks of a few milliseconds, so a short job is repeated. */
const SHORTEST_SAMPLE_SECONDS = 0.1;

/** Of this thread alone, so that time spent waiting for a core does not count. */
function processorSeconds(): number {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1e6;
}

/**
 * The least processor time of each job, in seconds. The jobs take turns, so that a busy spell of the machine does not
 * fall on one alone.
 */
export async function fastest(rounds: number, ...jobs: (() => unknown)[]): Promise<number[]> {
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = processorSeconds();
      let runs = 0;
      do {
        await job();
        runs++;
      } while (processorSeconds() - start < SHORTEST_SAMPLE_SECONDS);
      best[index] = Math.min(best[index], (processorSeconds() - start) / runs);
    }
  }
  return best;
}

export function round(value: number, digits = 2): number {
  return Number(value.toFixed(digits));
}

export function millionsPerSecond(count: number, seconds: number): number {
  return round(count / seconds / 1e6, 1);
}

/** Marks a figure, and makes the benchmark exit with 1 if it misses its target. */
export function verdict(met: boolean): string {
  if (!met) process.exitCode = 1;
  return met ? 'met' : 'MISSED';
}
