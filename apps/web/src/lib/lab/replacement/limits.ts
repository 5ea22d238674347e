/** A diagram shows no more than this. Totals always count everything. */
export const MAX_DRAWN_REFERENCES = 100;
export const MAX_DRAWN_FRAMES = 16;
