const QUIET_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

export type Report = (status: string) => void;

/** Shows how a long job is going on one line of the terminal. A short job or a redirected one shows nothing. */
export async function withProgress<Result>(job: (report: Report) => Promise<Result>): Promise<Result> {
  let nextDraw = performance.now() + QUIET_MS;
  let drawn = false;
  try {
    return await job((status) => {
      if (!process.stderr.isTTY || performance.now() < nextDraw) return;
      nextDraw = performance.now() + REDRAW_MS;
      drawn = true;
      process.stderr.write(CLEAR_LINE + status);
    });
  } finally {
    if (drawn) process.stderr.write(CLEAR_LINE);
  }
}
