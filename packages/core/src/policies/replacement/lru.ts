import { trackRecency } from './parts/recency.ts';
import { definePolicy } from './policy.ts';

export const lru = definePolicy({
  name: 'lru',
  label: 'LRU',
  summary: 'Evicts the page that has gone unused for the longest time.',
  options: {},
  facts: ['lastUsedAt'],
  rules: () => ['The victim is the page whose last use lies furthest in the past.'],
  create(context) {
    const { queue, replacer } = trackRecency(context);
    return { ...replacer, order: { queue, by: 'use' } };
  },
});
