import { expect, test } from 'vitest';
import { newStudent } from '../../test/client.ts';
import { newInstructor } from '../../test/instructors.ts';
import { connect, connectConsole, frame, startClass } from '../../test/live.ts';

test('a bad event is refused with a code, and its sender and the class go on', async () => {
  const { teacher, seat, ask, openProjector } = await startClass();
  const [student, bystander, projector] = [await seat('Ann'), await seat('Bob'), await openProjector()];
  const question = await ask();
  const { version } = teacher.latest.room;

  const refusals = {
    'no payload': [await student.send('answer'), 'malformed'],
    'unknown event': [await student.send('constructor', {}), 'malformed'],
    'no such frame': [await student.answer(question, frame(3)), 'malformed'],
    'another shape': [await student.answer(question, { type: 'number', value: 0 }), 'malformed'],
    'own verdict': [await student.answer(question, frame(1), { correct: true }), 'malformed'],
    oversized: [await student.answer(question, frame(0), { padding: 'x'.repeat(20_000) }), 'too-large'],
    'future round': [await student.answer({ ...question, round: 2 }, frame(0)), 'late'],
    'student commands': [await student.send('command', { type: 'reveal', version }), 'forbidden'],
    'projector commands': [await projector.send('command', { type: 'reveal', version }), 'forbidden'],
    'instructor answers': [await teacher.send('answer', {}), 'forbidden'],
    'next during a vote': [await teacher.attempt('next'), 'wrong-phase'],
    'old snapshot': [await teacher.attempt('close', { version: version - 1 }), 'stale'],
  };
  for (const [name, [ack, code]] of Object.entries(refusals)) {
    expect(ack, name).toMatchObject({ ok: false, code, message: expect.any(String) });
  }

  student.socket.emit('answer', 'without an acknowledgement');
  expect(await student.answer(question, frame(0))).toEqual({ ok: true });
  expect(await bystander.answer(question, frame(0))).toEqual({ ok: true });
  expect(bystander.latest.room).toMatchObject({ version, phase: 'open' });
});

test('a seat that floods is slowed, and its neighbour is not', async () => {
  const { seat, ask } = await startClass();
  const [flooder, neighbour] = [await seat('Ann'), await seat('Bob')];
  const question = await ask();
  const acks = await Promise.all(Array.from({ length: 300 }, () => flooder.answer(question, frame(0))));
  expect(acks.map(({ code }) => code)).toContain('rate-limited');
  expect(await neighbour.answer(question, frame(0))).toEqual({ ok: true });
});

test('two tabs that press Next together ask one question', async () => {
  const { server, instructor, id, teacher } = await startClass();
  const otherTab = await connectConsole(instructor, id);
  const acks = await Promise.all([teacher.attempt('next'), otherTab.attempt('next')]);
  expect(acks.map(({ code }) => code).sort()).toEqual(['stale', undefined]);
  expect(await server.db.selectFrom('questions').select('position').execute()).toEqual([{ position: 1 }]);
});

test('each role needs its own credential for this very session', async () => {
  const { server, instructor, id, seat, openProjector } = await startClass();
  const [student, projector, stranger] = [
    await seat('Ann'),
    await openProjector(),
    await newInstructor(server),
  ];
  const otherId = (await instructor.post('/api/sessions', {})).body.id;
  const codeOf = (auth, headers?) =>
    connect(server.url, auth, headers).then(
      () => 'admitted',
      ({ code }) => code,
    );

  expect(await codeOf({ role: 'instructor', sessionId: id })).toBe('unauthenticated');
  expect(await codeOf({ role: 'instructor', sessionId: id }, stranger.headers)).toBe('not-found');
  expect(await codeOf({ role: 'projector', sessionId: id, token: student.token })).toBe('unauthenticated');
  expect(await codeOf({ role: 'student', sessionId: id, token: projector.token })).toBe('unauthenticated');
  expect(await codeOf({ role: 'projector', sessionId: otherId, token: projector.token })).toBe(
    'unauthenticated',
  );
  expect(await codeOf({ role: 'student', sessionId: otherId, token: student.token })).toBe('unauthenticated');
  expect(await codeOf({ role: 'admin' })).toBe('malformed');
  expect((await stranger.get('/api/sessions')).body).toEqual([]);
  expect((await stranger.delete(`/api/sessions/${id}`)).status).toBe(404);
});

test("another site's page cannot open a socket with the instructor's cookie", async () => {
  const { server, instructor, id } = await startClass();
  const headers = { ...instructor.headers, origin: 'http://elsewhere.test' };
  await expect(connect(server.url, { role: 'instructor', sessionId: id }, headers)).rejects.toThrow(
    'websocket error',
  );
});

test('guessing codes shuts out the guesser, not the hall', async () => {
  const { server, code, seat } = await startClass();
  const guesser = await newStudent(server.url);
  for (let guess = 0; guess < 10; guess++)
    expect((await guesser.post('/api/join', { code: 'OOOOOO' })).status).toBe(404);
  expect((await guesser.post('/api/join', { code })).status).toBe(429);
  expect((await seat('Ann')).latest.seat.name).toBe('Ann');
});
