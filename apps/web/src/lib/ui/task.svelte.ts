import { errorMessage } from './error-message.ts';

/** What a form or button shows while its request runs: `busy` for the Button, `error` for a Notice. */
export class Task {
  busy = $state(false);
  error = $state<string | null>(null);

  /** Resolves to whether the work succeeded. */
  async run(work: () => Promise<unknown>): Promise<boolean> {
    this.busy = true;
    this.error = null;
    try {
      await work();
      return true;
    } catch (error) {
      this.error = errorMessage(error);
      return false;
    } finally {
      this.busy = false;
    }
  }
}
