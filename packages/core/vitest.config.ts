import { defineConfig } from 'vitest/config';

// Generous, because property tests run hundreds of cases on a machine that may be busy.
export default defineConfig({ test: { testTimeout: 60_000 } });
