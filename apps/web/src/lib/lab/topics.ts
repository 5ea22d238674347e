import type { Component } from 'svelte';

export interface LabTopic {
  /** The last part of its address. */
  slug: string;
  title: string;
  /** What the visitor can find out there, for the index. */
  question: string;
  /** Two sentences that teach the idea. */
  lead: string;
  view: () => Promise<{ default: Component }>;
}

/** The lab's views, in the order of the lecture. */
export const LAB_TOPICS: readonly LabTopic[] = [
  {
    slug: 'placement',
    title: 'Placement',
    question: 'Which hole does a segment take, and what is left over?',
    lead: 'Segments differ in size, so each needs one hole that is large enough, and the choice of hole decides what remains for the next. Pages fit any frame, which is why placement does not matter under paging.',
    view: () => import('./views/Placement.svelte'),
  },
];
