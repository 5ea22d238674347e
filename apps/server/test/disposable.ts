import { onTestFinished } from 'vitest';

/** Disposes of a process when the test ends, however it ends. */
export async function forThisTest<T extends { dispose(): Promise<void> }>(starting: Promise<T>): Promise<T> {
  const started = await starting;
  onTestFinished(() => started.dispose());
  return started;
}
