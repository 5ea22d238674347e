/** A diagram shows no more than this at a time. Totals always count everything. */
export const MAX_DRAWN_REFERENCES = 100;
export const MAX_DRAWN_FRAMES = 16;

/** How many references come before the drawn part that holds reference number `step`. */
export function startOfPart(step: number): number {
  return Math.max(0, Math.ceil(Math.floor(step) / MAX_DRAWN_REFERENCES) - 1 || 0) * MAX_DRAWN_REFERENCES;
}
