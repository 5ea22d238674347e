import type { OptionSchemas, OptionsOf } from './options.ts';

export const FETCH_OPTIONS = {
  fetch: {
    type: 'choice',
    label: 'Fetch policy',
    description: 'When a page is brought in: only at its fault, or also ahead of need.',
    default: 'demand',
    choices: [
      { value: 'demand', label: 'Demand paging' },
      { value: 'prepaging', label: 'Prepaging' },
    ],
  },
  prefetch: {
    type: 'integer',
    label: 'Pages read ahead',
    description: 'How many of the following pages are read together with the faulting one.',
    default: 2,
    min: 1,
    max: 64,
    onlyWith: { fetch: 'prepaging' },
  },
} as const satisfies OptionSchemas;

type FetchOptions = OptionsOf<typeof FETCH_OPTIONS>;

/** The pages that follow this one on the disk and that the policy would read with it. */
export function pagesAhead(options: FetchOptions, page: bigint, imagePages: bigint): bigint[] {
  if (options.fetch === 'demand') return [];
  const following = Array.from({ length: options.prefetch }, (_, index) => page + BigInt(index + 1));
  return following.filter((next) => next < imagePages);
}

export function fetchRules({ fetch, prefetch }: FetchOptions): string[] {
  if (fetch === 'demand') return ['A page is read only when it faults.'];
  const following = prefetch === 1 ? 'page p + 1' : `pages p + 1 to p + ${prefetch}`;
  return [
    `A fault that reads page p from disk also reads ${following}, leaving out any page that is in memory at the fault.`,
    'Pages read ahead load in order, with use bit 0, and never evict a page of the same read.',
  ];
}
