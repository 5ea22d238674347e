import { ACCESS_TIME_OPTIONS } from '../hardware/access-time-options.ts';
import { effectiveAccessTime, type AccessPath, type AccessTime } from '../hardware/access-time.ts';
import { formatDuration } from '../kernel/system/words.ts';
import { resolveOptions, type OptionValue } from '../policies/options.ts';

/** Values may be text, as a command line or a URL gives them. */
export function accessTimeOf(given: Record<string, OptionValue>): AccessTime {
  const { writeBackNs, ...machine } = resolveOptions('the access time', ACCESS_TIME_OPTIONS, given);
  return effectiveAccessTime('writeBackNs' in given ? { ...machine, writeBackNs } : machine);
}

const PATH_LABELS: Record<AccessPath['outcome'], string> = {
  'tlb-hit': 'TLB hit',
  'table-hit': 'Page-table hit',
  fault: 'Fault',
  'dirty-fault': 'Fault with a write-back',
};

/** The sum written out, header first. */
export function accessTimeTable({ paths, ns }: AccessTime): string[][] {
  return [
    ['Path', 'Probability', 'Time', 'Adds to the mean'],
    ...paths.map((path) => [
      PATH_LABELS[path.outcome],
      path.probability.toLocaleString('en', { maximumSignificantDigits: 8 }),
      formatDuration(path.ns),
      formatDuration(path.probability * path.ns),
    ]),
    ['Effective access time', '1', '', formatDuration(ns)],
  ];
}
