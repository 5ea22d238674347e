#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { endWithLauncher, handOver } from './hand-over.js';

/** The SQLite driver crashes on anything older. */
const OLDEST_NODE_WITH_DATABASE = 22;
const COMMANDS_WITHOUT_DATABASE = [
  'simulate',
  'compare',
  'working-set',
  'belady',
  'workload',
  'policies',
  'system',
  'translate',
  'access-time',
  'place',
  'generate',
  'roster',
  'help',
];
const FLAGS_THAT_ONLY_PRINT = ['--help', '-h', '--version', '-V'];

const program = new URL('../apps/server/dist/main.js', import.meta.url);
const args = process.argv.slice(2);
const runsOnThisNode =
  Number.parseInt(process.versions.node) >= OLDEST_NODE_WITH_DATABASE ||
  COMMANDS_WITHOUT_DATABASE.includes(args[0]) ||
  args.some((arg) => FLAGS_THAT_ONLY_PRINT.includes(arg));

if (!existsSync(program)) {
  console.error('error: this checkout is not built yet. Run `npx pnpm build` in it first.');
  process.exitCode = 1;
} else if (runsOnThisNode) {
  endWithLauncher();
  await import(program.href);
} else {
  handOver(process.argv.slice(1));
}
