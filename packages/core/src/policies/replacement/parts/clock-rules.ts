import type { OptionSchema } from '../../options.ts';

export const USE_ON_LOAD = {
  type: 'boolean',
  label: 'Set the use bit on loading',
  description: 'A page arrives with use bit 1, as in Stallings. Some courses load it with 0.',
  default: true,
} as const satisfies OptionSchema;

export function useBitRule(useOnLoad: boolean): string {
  return `A page is loaded with use bit ${Number(useOnLoad)}, and every hit sets its use bit to 1.`;
}

export const HAND_RULE = 'The hand moves past each frame that it fills or replaces, and stays put on a hit.';
