import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const turbo = fileURLToPath(new URL('turbo.js', import.meta.url));

// Whoever starts a class wants the link, so the build speaks only when it fails.
console.error('Building Second Chance…');
const build = spawnSync(
  process.execPath,
  [turbo, 'build', '--filter=./apps/*', '--output-logs=errors-only'],
  {
    encoding: 'utf8',
  },
);
if (build.status !== 0) {
  console.error(build.stdout, build.stderr);
  process.exit(1);
}

// In this process, so that signals reach the server. `serve` is the default command.
await import('../bin/secondchance.js');
