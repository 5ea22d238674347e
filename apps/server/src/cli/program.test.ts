import { expect, test } from 'vitest';
import { runCli } from '../../test/cli.ts';

test('a mistyped command is named, with the nearest real one', async () => {
  const { code, stderr } = await runCli(['simulat']);
  expect(stderr).toMatch(/unknown command 'simulat'.*Did you mean simulate/s);
  expect(code).toBe(2);
});

test('options without a command go to serve', async () => {
  expect(await runCli(['--port', 'eighty'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('A port is'),
  });
});

test('--version prints the version', async () => {
  expect(await runCli(['--version'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  });
});
