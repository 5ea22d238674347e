import { on } from 'svelte/events';

const TYPING = 'input:not([type=checkbox], [type=radio]), textarea, select';
const CONTROLS = 'button, input, summary';

/** Calls `advance` on Space and on Page Down, which is what a presenter's clicker sends. Returns the way to stop. */
export function onAdvanceKey(advance: () => void): () => void {
  // Space belongs to a control that the keyboard reached, but not to one that was merely clicked last.
  let tabbing = true;
  const stops = [
    on(window, 'pointerdown', () => (tabbing = false)),
    on(window, 'keydown', (event) => {
      if (event.key === 'Tab') tabbing = true;
      if (event.key !== ' ' && event.key !== 'PageDown') return;
      if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
      const focused = document.activeElement;
      if (document.querySelector('dialog[open]') || focused?.matches(TYPING)) return;
      if (event.key === ' ' && tabbing && focused?.matches(CONTROLS)) return;
      event.preventDefault();
      if (!event.repeat) advance();
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

/**
 * A clicker types into whichever window is in front, often the projector's. This passes its presses to a
 * console in the same browser, so the projector itself needs no right to command.
 */
export function openClickerChannel(sessionId: string): BroadcastChannel {
  return new BroadcastChannel(`secondchance:clicker:${sessionId}`);
}
