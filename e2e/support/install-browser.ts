import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { findBrowser } from './browser.ts';

const playwright = [process.execPath, fileURLToPath(import.meta.resolve('@playwright/test/cli'))];
const isRoot = process.getuid?.() === 0;
const asRoot = isRoot ? [] : ['sudo', '--non-interactive'];

const aptInstall = (name: string) => [
  [...asRoot, 'apt-get', 'update'],
  [...asRoot, 'apt-get', 'install', '--yes', '--no-install-recommends', name, 'fonts-liberation'],
];

const SOURCES: Record<string, string[][]> = {
  "Playwright's download": [
    [...playwright, 'install', '--no-shell', 'chromium'],
    // A bare container lacks the libraries that the download needs.
    ...(isRoot ? [[...playwright, 'install-deps', 'chromium']] : []),
  ],
  'apt-get (headless shell)': aptInstall('chromium-headless-shell'),
  'apt-get': aptInstall('chromium'),
  dnf: [[...asRoot, 'dnf', 'install', '--assumeyes', 'chromium']],
};

/** Runs the commands in turn and returns what the first one to fail said. */
function firstFailure(commands: string[][]): string | undefined {
  for (const [program, ...args] of commands) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    const { status, error, stdout, stderr } = spawnSync(program, args, { env, encoding: 'utf8' });
    if (status !== 0) return error?.message ?? `${stdout}${stderr}`.trim().split('\n').slice(-8).join('\n');
  }
}

function installBrowser(): boolean {
  const failures: string[] = [];
  for (const [source, commands] of Object.entries(SOURCES)) {
    console.log(`No browser found. Installing Chromium through ${source}…`);
    const failure = firstFailure(commands);
    if (findBrowser()) return true;
    failures.push(`${source}: ${failure ?? 'it succeeded, but left no browser on PATH'}`);
  }
  console.error(
    `${failures.join('\n\n')}\n\nInstall Chromium or Chrome, or set CHROMIUM_PATH to its program.`,
  );
  return false;
}

if (!findBrowser() && !installBrowser()) process.exitCode = 1;
