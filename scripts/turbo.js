import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

// Runs turbo without its telemetry. A variable set in package.json would not work in every shell.
const { status } = spawnSync(
  process.execPath,
  [fileURLToPath(import.meta.resolve('turbo/bin/turbo')), 'run', ...process.argv.slice(2)],
  {
    stdio: 'inherit',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_TELEMETRY_MESSAGE_DISABLED: '1' },
  },
);
process.exitCode = status ?? 1;
