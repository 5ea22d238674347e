export type Tone = 'info' | 'good' | 'warn' | 'bad';

/** The strong and the soft colour of a tone. */
export function toneColours(tone: Tone): { strong: string; soft: string } {
  const token = tone === 'info' ? 'accent' : tone;
  return { strong: `var(--${token})`, soft: `var(--${token}-soft)` };
}
