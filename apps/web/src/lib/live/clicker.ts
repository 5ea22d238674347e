import { on } from 'svelte/events';

const TYPING = 'input:not([type=checkbox], [type=radio]), textarea';
const USERS_OF_KEY: Partial<Record<string, string>> = {
  ' ': 'button, input, select, summary',
  PageDown: 'select',
};

/** Calls `advance` on Space and on Page Down, which is what a presenter's clicker sends. Returns the way to stop. */
export function onAdvanceKey(advance: () => void): () => void {
  // A key belongs to a control that the keyboard reached, but not to one that was merely clicked last.
  let tabbing = true;
  const stops = [
    on(window, 'pointerdown', () => (tabbing = false)),
    on(window, 'keydown', (event) => {
      if (event.key === 'Tab') tabbing = true;
      const controls = USERS_OF_KEY[event.key];
      if (!controls) return;
      if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
      const focused = document.activeElement;
      if (document.querySelector('dialog[open]') || focused?.matches(TYPING)) return;
      if (tabbing && focused?.matches(controls)) return;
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
