import { expect, test } from 'vitest';
import { forThisTest } from '../disposable.ts';
import { CLOCK_VICTIMS, openConsole } from '../hall/lecture.ts';
import { startPostgres } from '../postgres-server.ts';
import { createPostgresDatabase, queryPostgres } from '../postgres.ts';
import { until } from '../processes.ts';
import { startProduct } from '../product.ts';
import { startBalancer } from './balancer.ts';
import { startTrial } from './trial.ts';

async function startNodes(url?: string) {
  const databaseUrl = url ?? (await createPostgresDatabase());
  const nodes = [
    await forThisTest(startProduct({ databaseUrl })),
    await forThisTest(startProduct({ databaseUrl })),
  ];
  return { nodes, product: nodes[0], databaseUrl, urls: nodes.map(({ localUrl }) => localUrl) };
}

test('answers that race the close on another node fall wholly before it or after it', async () => {
  const trial = await startTrial(await startNodes());
  await trial.play();
  await trial.expectNothingLost();
});

test('when one of two nodes is killed, the class goes on through the other', async () => {
  const cluster = await startNodes();
  const trial = await startTrial({ ...cluster, urls: [await startBalancer(cluster.nodes)] });
  // Each in turn, so that the instructor's node is among them.
  for (const node of cluster.nodes) {
    await trial.playQuestion(async () => void (await node.stop('SIGKILL')));
    await trial.playQuestion(() => node.start());
  }
  await trial.expectNothingLost();
});

test.each([
  ['restarts', 'SIGINT'],
  ['crashes', 'SIGQUIT'],
] as const)('PostgreSQL %s in mid-question, and no answer is lost', async (_, signal) => {
  const postgres = await forThisTest(startPostgres());
  const trial = await startTrial(await startNodes(postgres.url));
  await trial.playQuestion(async () => {
    await postgres.stop(signal);
    await until('everyone to hear "not saved"', () => trial.voters.every(({ notSaved }) => notSaved > 0));
    // One phone also loses its connection, and has to get back in.
    trial.voters[0].device.socket.io.engine.close();
    await postgres.start();
  });
  await trial.playQuestion();
  await trial.expectNothingLost();
});

test('while PostgreSQL is read-only, students are told so, and their answers go in afterwards', async () => {
  const postgres = await forThisTest(startPostgres());
  const trial = await startTrial(await startNodes(postgres.url));
  async function setReadOnly(value: 'on' | 'off') {
    await queryPostgres(postgres.url, `alter system set default_transaction_read_only = ${value}`);
    await queryPostgres(postgres.url, 'select pg_reload_conf()');
  }

  await trial.playQuestion(async () => {
    await setReadOnly('on');
    await until('everyone to hear "not saved"', () => trial.voters.every(({ notSaved }) => notSaved > 0));
    const refused = trial.voters.map(({ votes }) => votes.at(-1));
    await setReadOnly('off');
    await until('those answers to be saved', () => refused.every((vote) => vote?.told === 'saved'));
  });
  await trial.expectNothingLost();
});

test('two tabs on two nodes press Next together, and one question is asked', async () => {
  const cluster = await startNodes();
  const trial = await startTrial(cluster);
  const tabs = [trial.teacher, openConsole(trial.lecture, cluster.urls[1])];
  trial.devices.push(tabs[1]);

  for (let number = 1; number <= CLOCK_VICTIMS.length; number++) {
    const version = 3 * (number - 1);
    await until('both tabs to agree', () => tabs.every(({ room }) => room?.version === version));
    const acks = await Promise.all(
      tabs.map(({ socket }) => socket.emitWithAck('command', { type: 'next', version })),
    );
    expect(acks.map((ack) => (ack.ok ? 'ok' : ack.code)).sort()).toEqual(['ok', 'stale']);
    await until('the question', () => trial.teacher.room?.question?.number === number);
    await trial.playQuestion();
  }
  await trial.expectNothingLost();
});

test('a timer closes the vote once, whichever nodes are alive', async () => {
  const cluster = await startNodes();
  const urls = [await startBalancer(cluster.nodes)];
  const trial = await startTrial({ ...cluster, urls, session: { settings: { timerSeconds: 2 } } });
  const timeIsUp = async () => void (await until('the timer', () => trial.teacher.room?.phase === 'closed'));

  await trial.playQuestion(undefined, timeIsUp);
  await trial.playQuestion(async () => void (await cluster.nodes[0].stop('SIGKILL')), timeIsUp);
  await trial.expectNothingLost();
});
