import { build } from 'esbuild';
import { execSync } from 'node:child_process';
import { copyFile, rm } from 'node:fs/promises';

// Builds the published package. The apps do not use it: they import the source.
await rm('dist', { recursive: true, force: true });
// One file with no imports, so that a page can load it without a bundler.
await build({
  entryPoints: ['src/index.ts'],
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  logLevel: 'warning',
});
execSync('tsc --project tsconfig.build.json', { stdio: 'inherit' });
await copyFile('../../LICENSE', 'dist/LICENSE');
