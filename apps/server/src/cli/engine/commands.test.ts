import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import { runCli } from '../../../test/cli.ts';

const LECTURE = ['--refs', '2 3 2 1 5 2 4 5 3 2 5 2'];
const CLOCK = ['--policy', 'clock', '--frames', '3'];
const folder = mkdtempSync(join(tmpdir(), 'secondchance-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function printed(args: string[], input?: string | Uint8Array): Promise<string> {
  const { code, stdout, stderr } = await runCli(args, input);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return stdout;
}

const json = async (args: string[], input?: string | Uint8Array) =>
  JSON.parse(await printed([...args, '--json'], input));

describe('simulate', () => {
  it('prints Stallings’s table', async () => {
    expect(await printed(['simulate', ...LECTURE, ...CLOCK])).toContain(
      [
        'Frame 0     2*   2*   2*  >2*   5*   5*  >5*  >5*   3*   3*  >3*  >3*',
        'Frame 1    >.    3*   3*   3*  >3    2*   2*   2*  >2   >2*   2    2*',
        'Frame 2     .   >.   >.    1*   1   >1    4*   4*   4    4    5*   5*',
        '-'.repeat(69),
        'Fault       f    f         f    F    F    F         F         F',
      ].join('\n'),
    );
  });

  it('prints totals and steps as JSON', async () => {
    const { steps, ...totals } = await json(['simulate', ...LECTURE, ...CLOCK, '--steps']);
    expect(totals).toEqual({ references: 12, hits: 4, faults: 8, replacements: 5, writeBacks: 0 });
    expect(steps[4]).toEqual({
      page: '5',
      fault: true,
      frame: 0,
      victim: '2',
      acceptedFrames: [0],
      frames: ['5', '3', '1'],
      use: [1, 0, 0],
      modified: [0, 0, 0],
      hand: 1,
    });
  });

  it('prints steps as CSV', async () => {
    const rows = (await printed(['simulate', ...LECTURE, ...CLOCK, '--steps', '--csv'])).split('\r\n');
    expect([rows[0], rows[5]]).toEqual([
      'step,page,write,fault,frame,victim,writeBacks,hand,frame0,frame1,frame2',
      '4,5,0,1,0,2,0,1,5,3,1',
    ]);
  });

  it('runs a scenario from standard input, and explains its victim', async () => {
    const initial = {
      hand: 1,
      frames: [
        { page: '2', modified: 1 },
        { page: '1', use: 1 },
      ],
    };
    const scenario = JSON.stringify({ policy: 'clock', frames: 2, refs: '4', initial });
    expect(await json(['simulate', '--scenario', '-', '--explain'], scenario)).toMatchObject({
      writeBacks: 1,
      steps: [
        {
          victim: '2',
          reason: {
            stops: [
              { frame: 1, action: 'clear-use' },
              { frame: 0, action: 'evict' },
            ],
          },
        },
      ],
    });
  });

  it('reads gzip files that were joined, from a file or standard input', async () => {
    const packed = Buffer.concat([gzipSync('s 0x1000\nl 0x2000\n'), gzipSync('l 0x1fff\n')]);
    const run = ['--policy', 'opt', '--frames', '1'];
    const totals = { references: 3, hits: 0, faults: 3, replacements: 2, writeBacks: 1 };
    expect(await json(['simulate', saved('trace.gz', packed), ...run])).toEqual(totals);
    expect(await json(['simulate', '-', ...run], packed)).toEqual(totals);
  });
});

it('compare gives a record for each policy and size, and points out Belady’s anomaly', async () => {
  const args = ['compare', '--refs', '1 2 3 4 1 2 5 1 2 3 4 5', '--policy', 'fifo,lru', '--frames', '3-4'];
  expect(await json(args)).toEqual([
    { policy: 'fifo', frames: 3, faults: 9, replacements: 6, writeBacks: 0 },
    { policy: 'fifo', frames: 4, faults: 10, replacements: 6, writeBacks: 0 },
    { policy: 'lru', frames: 3, faults: 10, replacements: 7, writeBacks: 0 },
    { policy: 'lru', frames: 4, faults: 8, replacements: 4, writeBacks: 0 },
  ]);
  expect(await printed(args)).toContain('fifo faults 9 times with 3 frames, and 10 with 4');
});

it('a workload pipes into working-set', async () => {
  const loop = await printed(['workload', 'loop', '--length', '12', '--set', 'pages=3']);
  expect(await json(['working-set', '-', '--window', '2,3'], loop)).toMatchObject([
    { window: 2, faults: 12 },
    { window: 3, faults: 3, meanSize: 2.75 },
  ]);
});

it('belady finds a string, and policies lists options', async () => {
  expect(await json(['belady'])).toMatchObject({ frames: 3, faults: 9, moreFaults: 10 });
  expect(await printed(['policies', 'aging'])).toContain('--set sweepEvery=4');
});

it.each([
  [['simulate', '--refs', '701203', ...CLOCK], '"7 0 1 2 0 3"'],
  [['simulate', ...LECTURE, '--policy', 'clock', '--frames', '3x'], 'whole number'],
  [['simulate', join(folder, 'missing'), ...CLOCK], 'no such file'],
  [['simulate', saved('bad', 'l 0x1000\nl 0x2000\nl 0xzz\n'), ...CLOCK], 'line 3'],
  [['simulate', saved('cut.gz', gzipSync('1 2 3').subarray(0, 15)), ...CLOCK], 'cut short'],
  [['simulate', '--scenario', saved('bad.json', '{\n"policy":')], 'not valid JSON'],
  [['compare', ...LECTURE, '--policy', 'lru', '--frames', '1-99999999999'], 'at most'],
  [['compare', ...LECTURE, '--policy', 'lru,fifo', '--frames', '3', '--set', 'tau=2'], '"tau"'],
])('refuses %j with one line and exit code 2', async (args, message) => {
  const { code, stdout, stderr } = await runCli(args);
  expect({ code, stdout, lines: stderr.trimEnd().split('\n') }).toEqual({
    code: 2,
    stdout: '',
    lines: [expect.stringContaining(message)],
  });
});
