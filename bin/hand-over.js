import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const WINDOWS = process.platform === 'win32';

/** Runs the script under Node 24, and stands in for it: signals go down to it, and its end comes back up. */
export function handOver(scriptAndArgs) {
  const child = spawn(checkoutNode() ?? registryNode(), scriptAndArgs, {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, SECONDCHANCE_HANDED_OVER: '1' },
  });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

/** SIGKILL cannot be passed on, but it closes the launcher's channel, and so the child learns of it. */
export function endWithLauncher() {
  if (!process.env.SECONDCHANCE_HANDED_OVER) return;
  const die = () => process.kill(process.pid, 'SIGKILL');
  if (!process.connected) die();
  process.on('disconnect', die);
  process.channel.unref();
}

function checkoutNode() {
  const path = fileURLToPath(
    new URL(`../node_modules/node/bin/node${WINDOWS ? '.exe' : ''}`, import.meta.url),
  );
  return existsSync(path) ? path : undefined;
}

/** Asks npx only for the path. With npx between us and the server, signals would stop there. */
function registryNode() {
  console.error(`This command needs a newer Node than ${process.version}. Using Node 24 through npx.`);
  const { status, stdout, stderr } = spawnSync('npx --yes --prefer-offline node@24 -p process.execPath', {
    // Away from the caller's project, which may have a `node` package of its own.
    cwd: tmpdir(),
    shell: true,
    encoding: 'utf8',
  });
  if (status === 0) return stdout.trim().split('\n').at(-1);
  console.error(`${stderr}error: could not fetch Node 24. Install it from https://nodejs.org and try again.`);
  process.exit(1);
}
