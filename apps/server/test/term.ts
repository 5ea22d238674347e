import { parse } from 'csv-parse/sync';
import { learnerOf } from '../src/demo/learners.ts';
import { insertTerm } from '../src/demo/term.ts';
import { newInstructor } from './instructors.ts';
import { startTestServer } from './server.ts';

// Far from UTC, so that a report which ignored the course's clock would put lectures on the wrong day.
export const TIME_ZONE = 'Pacific/Auckland';
export const COURSE = '/api/courses/demo';

/** A server with a few weeks of a small simulated course. */
export async function startTerm(weeks: number) {
  const server = await startTestServer();
  const instructor = await newInstructor(server);
  const learners = Array.from({ length: 12 }, (_, index) => learnerOf(index + 1));
  await insertTerm(server.db, { ownerId: instructor.id, learners, timeZone: TIME_ZONE, weeks });
  const get = async (path: string, query: object = {}) => {
    const { status, body } = await instructor.get(`${path}?${new URLSearchParams({ ...query })}`);
    if (status !== 200) throw new Error(`${path}: ${JSON.stringify(body)}`);
    return body;
  };
  const getCsv = async (path: string, query?: object): Promise<Record<string, string>[]> =>
    parse(await get(path, query), { columns: true });
  return { server, db: server.db, instructor, learners, get, getCsv };
}

export type Term = Awaited<ReturnType<typeof startTerm>>;
