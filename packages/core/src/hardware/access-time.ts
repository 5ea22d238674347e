import { z } from 'zod';
import { parseInput } from '../parse-input.ts';

const nanoseconds = z.number().min(0).max(1e12);
const ratio = z.number().min(0).max(1);

/** Textbooks differ in what they charge for, so each difference is an option. */
export const accessTimeSchema = z.strictObject({
  memoryNs: nanoseconds
    .default(100)
    .meta({ title: 'Memory access (ns)', description: 'The time to read data or one page-table entry.' }),
  tlbNs: nanoseconds.default(0).meta({ title: 'TLB lookup (ns)', description: 'Paid on every reference.' }),
  tlbHitRatio: ratio
    .default(0)
    .meta({ title: 'TLB hit ratio', description: 'The share of references that hit the TLB, from 0 to 1.' }),
  levels: z
    .int()
    .min(0)
    .max(8)
    .default(1)
    .meta({
      title: 'Page-table levels',
      description: 'Memory accesses to translate after a TLB miss. 0 ignores them.',
    }),
  faultRate: ratio
    .default(0)
    .meta({ title: 'Fault rate', description: 'The share of TLB misses that fault, from 0 to 1.' }),
  faultNs: nanoseconds
    .default(8_000_000)
    .meta({
      title: 'Fault service (ns)',
      description: 'The time to serve a fault, with the read of the page.',
    }),
  dirtyFraction: ratio
    .default(0)
    .meta({
      title: 'Modified victims',
      description: 'The share of faults that must first write their victim, from 0 to 1.',
    }),
  writeBackNs: nanoseconds
    .optional()
    .meta({
      title: 'Write-back (ns)',
      description: 'The time to write a modified victim. By default as long as a fault.',
    }),
  accessAfterFault: z
    .boolean()
    .default(true)
    .meta({
      title: 'Access after a fault',
      description: 'The memory access is still paid once the page is in.',
    }),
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
  const machine = parseInput('The machine', accessTimeSchema, input);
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
