import { spawnSync } from 'node:child_process';

// npm runs this for `npm pack` and for an install from a git URL. The workspace builds only under pnpm.
// pnpm runs it after every install too, where a build is not wanted.
const { npm_config_user_agent: agent = '', npm_command: command } = process.env;
if (!agent.startsWith('pnpm') || command !== 'install') {
  // Under `npm install --global` these would send pnpm's own install to the global folder.
  const { npm_config_global, npm_config_prefix, npm_config_dry_run, ...env } = process.env;
  const { status } = spawnSync('npx --yes pnpm install --frozen-lockfile && npx --yes pnpm build', {
    shell: true,
    env: { ...env, CI: 'true' },
    // `npm pack` prints the name of its file on standard output, and scripts read it there.
    stdio: ['ignore', process.stderr, process.stderr],
  });
  process.exitCode = status ?? 1;
}
