import { z } from 'zod';
import {
  accessTimeSchema,
  effectiveAccessTime,
  type AccessPath,
  type AccessTime,
} from '../hardware/access-time.ts';
import { formatDuration } from '../kernel/system/words.ts';
import { resolveOptions, type OptionSchemas, type OptionValue } from '../policies/options.ts';

const { properties = {} } = z.toJSONSchema(accessTimeSchema);

/** The schema's fields as options, from which forms and flags are drawn. */
export const ACCESS_TIME_OPTIONS = Object.fromEntries(
  Object.entries(properties as Record<string, z.core.JSONSchema.JSONSchema>).map(([name, field]) => [
    name,
    {
      type: field.type,
      label: field.title,
      description: field.description,
      default: field.default ?? accessTimeSchema.parse({}).faultNs,
      min: field.minimum,
      max: field.maximum,
    },
  ]),
) as OptionSchemas;

/** Values may be text, as a command line or a URL gives them. */
export function accessTimeOf(given: Record<string, OptionValue>): AccessTime {
  const { writeBackNs, ...machine } = resolveOptions('the access time', ACCESS_TIME_OPTIONS, given);
  return effectiveAccessTime('writeBackNs' in given ? { ...machine, writeBackNs } : machine);
}

export const PATH_LABELS: Record<AccessPath['outcome'], string> = {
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
