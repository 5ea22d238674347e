export const MAX_FRAMES = 2 ** 24;

/** Times are 32-bit integers, so a preloaded time plus the length of a trace must stay below 2³¹. */
export const MAX_TIME = 1_000_000_000;

/** A run that keeps its steps holds one cell for each frame at each reference. */
export const MAX_STEP_CELLS = 2_000_000;
