export const announcement = $state({ text: '', count: 0 });

/** Has screen readers speak a change that takes no focus. */
export function announce(text: string): void {
  announcement.text = text;
  announcement.count = ++spoken;
}

// Counted outside the state, so that an effect which announces does not depend on its own write.
let spoken = 0;
