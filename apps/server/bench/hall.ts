import { Command, InvalidArgumentError } from 'commander';
import { startPostgres } from '../test/postgres-server.ts';
import { measure, type Plan, type Report } from './hall/measure.ts';
import { startProbedProduct } from './hall/servers.ts';
import type { Percentiles } from './hall/timing.ts';

const TIME_LIMIT_MS = 600_000;

function upTo(most: number): (text: string) => number {
  return (text) => {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
  };
}

function formatReport(report: Report): string {
  const spread = ({ p50, p95, p99, max }: Percentiles): string =>
    `p50 ${p50}, p95 ${p95}, p99 ${p99}, max ${max} ms`;
  return Object.entries({
    Hall: `${report.students} students in ${report.rooms} room(s), medians of ${report.rounds} rounds`,
    Join: `${report.joinMs} ms`,
    Round: `${report.roundMs} ms, ${(report.roundMs / report.bareRoundMs).toFixed(2)} times the bare server's ${report.bareRoundMs} ms`,
    Answers: spread(report.answerMs),
    'Bare answers': spread(report.bareAnswerMs),
    Reveal: `${report.revealMs} ms`,
    Reconnect: `${report.reconnectMs} ms`,
    Messages: `${report.messagesPerRound} a round, ${report.strays} in the wrong room`,
    Memory: `${report.peakMb} MB at the peak; ${report.liveMb.first} MB live after one session, ${report.liveMb.last} MB after ${report.sessions}`,
    Refused: report.refused,
    Lost: report.lost,
  })
    .map(([label, value]) => `${label.padEnd(14)}${value}`)
    .join('\n');
}

const {
  json,
  postgres: onPostgres,
  ...plan
} = new Command('bench:hall')
  .description('Drives the built server, and a bare Socket.IO server, with real clients on loopback.')
  .option('--students <n>', 'in all rooms together', upTo(10_000), 1000)
  .option('--rooms <n>', 'rooms that play at the same time', upTo(500), 1)
  .option('--rounds <n>', 'questions to time', upTo(30), 9)
  .option('--sessions <n>', 'fill and empty the hall this many times, to see memory return', upTo(500), 1)
  .option('--postgres', 'use a temporary PostgreSQL in place of SQLite')
  .option('--json', 'print one line of JSON')
  .parse(process.argv.filter((arg) => arg !== '--'))
  .opts<Plan & { json?: true; postgres?: true }>();

const postgres = onPostgres && (await startPostgres());
const product = await startProbedProduct(postgres?.url, process.env.HALL_PROFILE);
try {
  const interruption = new Promise<never>((_, reject) => {
    setTimeout(reject, TIME_LIMIT_MS, new Error('The benchmark ran out of time.'));
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => reject(new Error('Stopped.')));
  });
  const report = await Promise.race([
    measure(product, { ...plan, databaseUrl: postgres?.url }),
    interruption,
  ]);
  console.log(json ? JSON.stringify(report) : formatReport(report));
  process.exitCode = report.lost + report.strays + report.refused > 0 ? 1 : 0;
} catch (error) {
  console.error(error, product.output());
  process.exitCode = 1;
}
await product.dispose();
await postgres?.dispose();
// After a failure, clients would go on reconnecting.
process.exit();
