import { expect, test } from 'vitest';
import { runCli } from '../../../test/cli.ts';

const run = (line: string, input?: string | Buffer) => runCli(line.split(' '), input);

async function json(line: string, input?: string) {
  const { stdout, stderr } = await run(`${line} --json`, input);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test('translate works Operating System Concepts exercise 10.5 from a UTF-16 file', async () => {
  const file = Buffer.from('\uFEFFAddress\r\n0x9EF\r\n111h\r\n1792\r\n0x0FF\r\n', 'utf16le');
  const { stdout } = await run(
    'translate - --page-size 256 --page-table 1=2,9=0 --free-list 13,14 --hex --csv',
    file,
  );
  const physical = stdout
    .trim()
    .split('\r\n')
    .map((row) => row.split(',')[6]);
  expect(physical).toEqual(['Physical', '0xEF', '0x211', '0xD00', '0xEFF']);
});

test('translate takes the address width from the levels', async () => {
  const { steps } = await json('translate --addresses 0x00403004 --level-bits 10,10');
  expect(steps[0].address).toMatchObject({ indices: ['1', '3'], offset: '4' });
});

test('access-time prints the sum of GATE CS 2020', async () => {
  const settings = ['tlbNs=20', 'tlbHitRatio=0.95', 'faultRate=0.1', 'faultNs=5000', 'dirtyFraction=0.2'];
  const { stdout } = await run(`access-time --set ${settings.join(' --set ')}`);
  expect(stdout).toMatch(/Effective access time +1 +155 ns/);
});

test('place gives one fit or all four', async () => {
  expect(await json('place --memory 30,10 --requests 8 --fit best')).toMatchObject({
    best: { steps: [{ start: 30 }] },
  });
  expect(Object.keys(await json('place --memory 30,10 --requests 8'))).toEqual([
    'first',
    'best',
    'next',
    'worst',
  ]);
});

test('system runs a trace beside a string, and hands each setting to its owner', async () => {
  const file = 'l 0x1000\ns 0x1004\nl 0x2000\n';
  const { totals } = await json(
    'system - --refs 7,8,9 --policy clock --frames 8 --set useOnLoad=false --set fetch=prepaging --set prefetch=1',
    file,
  );
  expect(totals).toMatchObject({
    references: 6,
    prefetchedUsed: 2,
    processes: [{ faults: 1 }, { faults: 2 }],
  });
});

test('system reads a scenario, and draws the curve of its processes', async () => {
  const file = JSON.stringify({ policy: 'lru', frames: 2, processes: [{ refs: '1 2' }, { refs: '1 2' }] });
  expect((await json('system --scenario - --steps', file)).steps).toHaveLength(4);
  expect(await json('system --scenario - --curve', file)).toMatchObject([{ level: 1 }, { level: 2 }]);
});

/** Each character of the name stands for one byte. */
const scenarioNaming = (bytes: string) =>
  Buffer.from(`{"policy":"lru","frames":2,\n"processes":[{"name":"${bytes}","refs":"1"}]}`, 'latin1');

test.each([
  ['Редактор in Windows-1251', '\xd0\xe5\xe4\xe0\xea\xf2\xee\xf0'],
  ['Łódź in Windows-1250', '\xa3\xf3d\x9f'],
  ['表示 in Shift JIS', '\x95\x5c\x8e\xa6'],
])('a scenario that names %s is refused with the cause', async (_, bytes) => {
  const { code, stderr } = await run('system --scenario -', scenarioNaming(bytes));
  expect([code, stderr]).toEqual([2, expect.stringMatching(/not UTF-8 at line 2.*Save it as UTF-8/)]);
});

test('a scenario in the Western code page is read, and says so', async () => {
  const { stdout, stderr } = await run('system --scenario -', scenarioNaming('\xc9diteur'));
  expect(stdout).toContain('Éditeur');
  expect(stderr).toContain('read as Windows-1252');
});

test.each([
  ['system --refs 1,2 --policy lru --frames 2 --set allocation=fixed --set scope=global', 'not possible'],
  ['system --refs 1,2 --policy lru --frames 2 --set colour=red', 'neither a setting'],
  ['system --workload zipf,length=many --policy lru --frames 2', 'length'],
  ['translate --addresses 70000 --set addressBits=16', 'does not fit in 16 bits'],
  ['access-time --set faultRate=2', 'from 0 to 1'],
  ['place --memory 10 --requests A:x', 'item 1'],
])('%s exits 2 with the reason', async (line, reason) => {
  const { code, stderr } = await run(line);
  expect(code).toBe(2);
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(reason)]);
});
