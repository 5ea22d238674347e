import { z } from 'zod';

const nanoseconds = z.number().min(0).max(1e12);
const ratio = z.number().min(0).max(1);

/** Textbooks differ in what they charge for, so each difference is an option. */
export const accessTimeSchema = z.strictObject({
  memoryNs: nanoseconds.default(100).describe('One memory access'),
  tlbNs: nanoseconds.default(0).describe('One TLB lookup'),
  tlbHitRatio: ratio.default(0).describe('Share of references that hit the TLB'),
  levels: z.int().min(0).max(8).default(1).describe('Page-table reads after a TLB miss; 0 ignores them'),
  faultRate: ratio.default(0).describe('Share of TLB misses that fault'),
  faultNs: nanoseconds.default(8_000_000).describe('Serving a fault, with the read of the page'),
  dirtyFraction: ratio.default(0).describe('Share of faults that first write a modified victim'),
  writeBackNs: nanoseconds.optional().describe('Writing a modified victim; by default as long as a fault'),
  accessAfterFault: z.boolean().default(true).describe('The memory access is still paid after a fault'),
});

export type AccessTimeInput = z.input<typeof accessTimeSchema>;

/** One way in which a reference can go. */
export interface AccessPath {
  outcome: 'tlb-hit' | 'table-hit' | 'fault' | 'dirty-fault';
  probability: number;
  ns: number;
}

export interface AccessTime {
  /** The mean of the paths, weighted by their probabilities. */
  ns: number;
  paths: AccessPath[];
}

export function effectiveAccessTime(input: AccessTimeInput): AccessTime {
  const machine = accessTimeSchema.parse(input);
  const { memoryNs, tlbNs, tlbHitRatio, faultRate, faultNs, dirtyFraction } = machine;
  const walked = tlbNs + machine.levels * memoryNs;
  const served = walked + faultNs + (machine.accessAfterFault ? memoryNs : 0);
  const faults = (1 - tlbHitRatio) * faultRate;
  const paths: AccessPath[] = [
    { outcome: 'tlb-hit', probability: tlbHitRatio, ns: tlbNs + memoryNs },
    { outcome: 'table-hit', probability: (1 - tlbHitRatio) * (1 - faultRate), ns: walked + memoryNs },
    { outcome: 'fault', probability: faults * (1 - dirtyFraction), ns: served },
    {
      outcome: 'dirty-fault',
      probability: faults * dirtyFraction,
      ns: served + (machine.writeBackNs ?? faultNs),
    },
  ];
  const mean = paths.reduce((sum, path) => sum + path.probability * path.ns, 0);
  // Twelve digits drop the binary rounding error, so that 154.5 prints as 154.5.
  return { ns: Number(mean.toPrecision(12)), paths: paths.filter((path) => path.probability > 0) };
}
