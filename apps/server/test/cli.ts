import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../src/main.ts', import.meta.url));

/** Runs one command from the sources, which needs no build. */
export function runCli(
  args: string[],
  input: string | Uint8Array = '',
): Promise<{ code: unknown; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    const child = execFile(process.execPath, [MAIN, ...args], (error, stdout, stderr) => {
      resolve({ code: error ? error.code : 0, stdout, stderr });
    });
    // A command that refuses its arguments leaves before it reads anything.
    child.stdin?.on('error', () => undefined).end(input);
  });
}
