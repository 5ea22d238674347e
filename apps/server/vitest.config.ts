import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    globalSetup: 'test/global-setup.ts',
    // Generous, because tests use real databases and processes on a machine that may be busy.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
