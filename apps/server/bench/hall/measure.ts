import { setTimeout as delay } from 'node:timers/promises';
import type { TestClient } from '../../test/client.ts';
import { firstInstructor } from '../../test/hall/lecture.ts';
import type { Product } from '../../test/product.ts';
import { openRoom, seatBareAudience, seatStudents, seen, type Room, type Student } from './audience.ts';
import { countLost, playRound, timeAnswers, timeReconnect, type Round } from './rounds.ts';
import { memoryOf, startBareServer, type Memory } from './servers.ts';
import { percentiles, type Percentiles } from './timing.ts';

export interface Plan {
  students: number;
  rooms: number;
  rounds: number;
  sessions: number;
  databaseUrl?: string;
}

export interface Report extends Omit<Plan, 'databaseUrl'> {
  joinMs: number;
  reconnectMs: number;
  /** This and the next two are medians over the rounds, of the time until the last student. */
  roundMs: number;
  bareRoundMs: number;
  revealMs: number;
  eachRoundMs: number[];
  eachBareRoundMs: number[];
  /** Over all students and rounds. */
  answerMs: Percentiles;
  bareAnswerMs: Percentiles;
  messagesPerRound: number;
  peakMb: number;
  /** With the hall empty again: after the first session, and after the last. */
  liveMb: { first: number; last: number };
  strays: number;
  refused: number;
  lost: number;
}

const slowest = (times: number[]): number => percentiles(times).max;
const median = (values: number[]): number => percentiles(values).p50;

/** Lets the last step's tallies and garbage clear, so that neither server is charged for the other. */
async function settle(): Promise<void> {
  globalThis.gc?.();
  await delay(300);
}

async function openRooms(instructor: TestClient, plan: Plan): Promise<Room[]> {
  const rooms: Room[] = [];
  while (rooms.length < plan.rooms) rooms.push(await openRoom(instructor, plan.rounds));
  return rooms;
}

async function dismiss(rooms: Room[], students: Student[]): Promise<void> {
  await Promise.all(rooms.map(({ teacher }) => teacher.socket.emitWithAck('command', { type: 'end' })));
  const devices = [
    ...students.map(({ device }) => device),
    ...rooms.flatMap(({ teacher, projector }) => [teacher, projector]),
  ];
  for (const { socket } of devices) socket.disconnect();
}

async function memoryAtRest(product: Product): Promise<Memory> {
  // Until the idle HTTP connections of the joins have closed.
  await delay(1500);
  return memoryOf(product);
}

export async function measure(product: Product, plan: Plan): Promise<Report> {
  const { databaseUrl, ...size } = plan;
  const instructor = await firstInstructor(product);
  const rooms = await openRooms(instructor, plan);

  console.error(`Seating ${plan.students} students…`);
  const joinStart = performance.now();
  const students = await seatStudents(rooms, plan.students);
  const joinMs = Math.round(performance.now() - joinStart);
  const bare = await seatBareAudience(await startBareServer(), rooms, students);

  // The two servers take turns, so that both meet the same noise.
  const rounds: Round[] = [];
  const bareRounds: number[][] = [];
  while (rounds.length < plan.rounds) {
    console.error(`Round ${rounds.length + 1} of ${plan.rounds}…`);
    await settle();
    const round = await playRound(rooms, students);
    rounds.push(round);
    await settle();
    bareRounds.push(await timeAnswers(bare.devices, () => bare.ask(round.views)));
  }
  for (const { socket } of bare.devices) socket.disconnect();

  await settle();
  const reconnectMs = slowest(await timeReconnect(students));
  await dismiss(rooms, students);
  const first = await memoryAtRest(product);

  for (let session = 1; session < plan.sessions; session++) {
    const laterRooms = await openRooms(instructor, plan);
    const laterStudents = await seatStudents(laterRooms, plan.students);
    await playRound(laterRooms, laterStudents);
    await dismiss(laterRooms, laterStudents);
  }
  const last = plan.sessions > 1 ? await memoryAtRest(product) : first;

  // Only what has reached the database counts.
  await product.stop(process.env.HALL_PROFILE ? 'SIGTERM' : 'SIGKILL');
  const eachRoundMs = rounds.map(({ answerMs }) => slowest(answerMs));
  const eachBareRoundMs = bareRounds.map(slowest);
  return {
    ...size,
    joinMs,
    reconnectMs,
    roundMs: median(eachRoundMs),
    bareRoundMs: median(eachBareRoundMs),
    revealMs: median(rounds.map(({ revealMs }) => slowest(revealMs))),
    eachRoundMs,
    eachBareRoundMs,
    answerMs: percentiles(rounds.flatMap(({ answerMs }) => answerMs)),
    bareAnswerMs: percentiles(bareRounds.flat()),
    messagesPerRound: median(rounds.map(({ messages }) => messages)),
    peakMb: last.peakMb,
    liveMb: { first: first.liveMb, last: last.liveMb },
    strays: seen.strays,
    refused: seen.refused,
    lost: await countLost({ dataDir: product.data, databaseUrl }, rounds, plan.students),
  };
}
