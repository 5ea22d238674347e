import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Generous, because property tests run hundreds of cases on a machine that may be busy.
    testTimeout: 60_000,
    // Core is pure, so its test files can share a worker.
    isolate: false,
    maxWorkers: 2,
  },
});
