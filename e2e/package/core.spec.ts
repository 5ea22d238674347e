import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CLOCK_STRING, CLOCK_VICTIMS } from '../../apps/server/test/hall/lecture.ts';
import { expect } from '../support/fixtures.ts';
import { CHECKOUT, test } from './machine.ts';

const example = (from: string) => `
  import { simulate } from '${from}';
  const { steps } = simulate(${JSON.stringify(CLOCK_STRING.scenario)});
  const victims = steps.filter((step) => step.victim !== null).map((step) => step.frame);
`;

test('the core library installs on its own, with types, for Node and for a browser', async ({
  machine,
  page,
}) => {
  const project = await machine.emptyProject();
  const tarball = join(project, 'core.tgz');
  await machine.run(join(CHECKOUT, 'packages/core'), 'npx', '--yes', 'pnpm', 'pack', '--out', tarball);
  await machine.run(project, 'npm', 'install', '--no-audit', '--no-fund', tarball);

  await writeFile(join(project, 'use.js'), `${example('@secondchance/core')} console.log(victims.join());`);
  expect(await machine.run(project, 'node', 'use.js')).toBe(CLOCK_VICTIMS.join());

  const misuse = '// @ts-expect-error\nconst frames: string[] = victims;';
  await writeFile(join(project, 'typed.ts'), example('@secondchance/core') + misuse);
  const tsc = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
  await machine.run(project, 'node', tsc, '--strict', '--noEmit', '--module', 'nodenext', 'typed.ts');

  const html = `<script type="module">${example('./index.js')} document.title = victims.join();</script>`;
  const bundle = join(project, 'node_modules/@secondchance/core/dist/index.js');
  await page.route('**/library.html', (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await page.route('**/index.js', (route) => route.fulfill({ path: bundle }));
  await page.goto('./library.html');
  await expect(page).toHaveTitle(CLOCK_VICTIMS.join());
});
