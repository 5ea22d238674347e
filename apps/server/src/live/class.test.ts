import { describe, expect, test } from 'vitest';
import { frame, LECTURE_STRING, startClass, stringItem } from '../../test/live.ts';

// Stallings, Operating Systems, ch. 8, the four-policy figure: the frame of each victim.
const PUBLISHED_VICTIM_FRAMES = {
  opt: [2, 0, 0],
  lru: [1, 2, 0, 2],
  fifo: [0, 1, 2, 0, 1, 2],
  clock: [0, 1, 2, 0, 2],
};

describe.each(Object.entries(PUBLISHED_VICTIM_FRAMES))("the lecture's string under %s", (policy, victims) => {
  test('is scored against the published victims', async () => {
    const { id, teacher, seat, ask, caughtUp } = await startClass({ items: [stringItem(policy)] });
    const [right, alwaysTwo, silent] = [await seat('Right'), await seat('Always two'), await seat('Silent')];

    for (const victim of victims) {
      const question = await ask();
      expect(await right.answer(question, frame(victim))).toEqual({ ok: true });
      await alwaysTwo.answer(question, frame(2));
      await teacher.run('close');
      await teacher.run('reveal');
    }
    await teacher.run('next');
    expect(teacher.latest.room.phase).toBe('summary');
    await caughtUp(right, alwaysTwo, silent);

    const asked = victims.length;
    const twos = victims.filter((victim) => victim === 2).length;
    expect(right.latest.seat.score).toEqual({
      correct: asked,
      answered: asked,
      asked,
      points: asked * 100,
      rank: null,
    });
    expect(alwaysTwo.latest.seat.score).toMatchObject({ correct: twos, answered: asked });
    expect(silent.latest.seat.score).toMatchObject({ correct: 0, answered: 0, asked });
    const review = (await alwaysTwo.get(`/api/sessions/${id}/my-answers`)).body;
    expect(review.map(({ grade }) => grade.correct)).toEqual(victims.map((victim) => victim === 2));
  });
});

test('any tied frame is right', async () => {
  // At the last fault of OPT, neither page 4 (frame 0) nor page 3 (frame 1) is used again.
  const { teacher, seat, ask } = await startClass({ items: [stringItem('opt')] });
  await ask();
  await teacher.run('skip');
  await teacher.run('skip');
  for (const index of [0, 1, 2])
    await (await seat(`Frame ${index}`)).answer(teacher.latest.room.question, frame(index));
  await teacher.run('reveal');
  const [{ votes }] = teacher.latest.room.reveal.rounds;
  expect(votes.map(({ answer, correct }) => [answer.frame, correct]).sort()).toEqual([
    [0, true],
    [1, true],
    [2, false],
  ]);
});

test('asked at every reference, "hit" is an answer too', async () => {
  const { teacher, seat, ask, caughtUp } = await startClass({
    items: [stringItem('lru', '2 3 2 1 5', 'every-reference')],
  });
  const student = await seat('Ann');
  for (const answer of [0, 1, 'hit', 2, 1]) {
    await student.answer(await ask(), frame(answer));
    await teacher.run('reveal');
  }
  await caughtUp(student);
  expect(student.latest.seat.score).toMatchObject({ correct: 5, asked: 5 });
});

test('skipped and voided questions count nowhere, and a void can be undone', async () => {
  const { id, teacher, seat, ask, caughtUp } = await startClass();
  const student = await seat('Ann');
  await student.answer(await ask(), frame(0));
  await teacher.run('skip');
  const second = teacher.latest.room.question;
  await student.answer(second, frame(1));
  await teacher.run('void', { questionId: second.id });
  await caughtUp(student);
  expect(student.latest.room.question.voided).toBe(true);
  expect(student.latest.seat.score).toMatchObject({ correct: 0, answered: 0, asked: 0, points: 0 });
  expect((await student.get(`/api/sessions/${id}/my-answers`)).body).toEqual([]);

  await teacher.run('void', { questionId: second.id, voided: false });
  await caughtUp(student);
  expect(student.latest.seat.score).toMatchObject({ correct: 1, answered: 1, asked: 1 });
});

test("references added to a running OPT string leave the class's past as it was", async () => {
  // Pages 1, 2 and 3 tie at the fault on 4, and the engine evicts 3. Knowing of "3 1" it would have evicted 2.
  const { teacher, ask } = await startClass({ items: [stringItem('opt', '1 2 3 4')] });
  await ask();
  await teacher.run('reveal');
  await teacher.run('append', { refs: '3, 1' });
  expect((await ask()).prompt.input.pages).toEqual(['1', '2', '4']);
});

test('references added during the summary are asked about before they are shown', async () => {
  const { teacher, ask } = await startClass({ items: [stringItem('fifo', '1 2 3 4')] });
  await ask();
  await teacher.run('skip');
  expect(teacher.latest.room.phase).toBe('summary');
  await teacher.run('append', { refs: '5' });
  expect(teacher.latest.room).toMatchObject({ phase: 'open', summary: null });
});

test('a string pushed to start at once interrupts the running one, which then resumes', async () => {
  const { teacher, ask } = await startClass();
  await ask();
  await teacher.run('reveal');
  await teacher.run('push', { items: [stringItem('fifo', 'A B C D')], start: true });
  expect(teacher.latest.room.question.prompt.input.pages).toEqual(['A', 'B', 'C']);
  await teacher.run('skip');
  expect((await ask()).prompt.input.pages).toEqual(['5', '3', '1']);
});

test('a string with nothing to ask, or a bad token, is refused with the cause', async () => {
  const { teacher } = await startClass({});
  const push = (refs) => teacher.attempt('push', { items: [stringItem('lru', refs)] });
  expect((await push('1 2 1 2')).message).toContain('never needs a replacement');
  expect(await push('1 2 # 4')).toMatchObject({ code: 'malformed', message: expect.stringContaining('#') });
  expect(await push(LECTURE_STRING)).toEqual({ ok: true });
});

test('ending in mid-question counts the answers given', async () => {
  const { teacher, seat, ask, caughtUp } = await startClass();
  const student = await seat('Ann');
  await student.answer(await ask(), frame(0));
  await teacher.run('end');
  await caughtUp(student);
  expect(student.latest.seat.score).toMatchObject({ correct: 1, asked: 1 });
});

describe('peer instruction', () => {
  test("hides the first vote, shows the shift, and counts each student's last vote", async () => {
    const { teacher, seat, ask, caughtUp } = await startClass();
    const [steady, persuaded] = [await seat('Steady'), await seat('Persuaded')];
    const first = await ask();
    await steady.answer(first, frame(0));
    await persuaded.answer(first, frame(1));
    await teacher.run('close');
    expect(teacher.latest.tally).toMatchObject({ suggestSecondVote: true });

    await teacher.run('discuss');
    await teacher.run('revote');
    expect(await persuaded.answer(first, frame(0))).toMatchObject({ code: 'late' });
    await persuaded.answer(teacher.latest.room.question, frame(0));
    await caughtUp(persuaded);
    expect(JSON.stringify(persuaded.received)).not.toContain('votes');

    await teacher.run('reveal');
    await caughtUp(steady, persuaded);
    expect(steady.latest.room.reveal.rounds).toMatchObject([
      { answered: 2, correct: 1 },
      { answered: 1, correct: 1 },
    ]);
    for (const { latest } of [steady, persuaded])
      expect(latest.seat.score).toMatchObject({ correct: 1, answered: 1 });
  });

  test('names the leading mistake and follows it up in one command', async () => {
    // At LRU's first fault, frame 0 holds the page loaded first: FIFO's choice.
    const { teacher, seat, ask } = await startClass({ items: [stringItem('lru')] });
    await (await seat('Ann')).answer(await ask(), frame(0));
    await teacher.run('reveal');
    expect(teacher.latest.room.reveal.leadingMistake).toEqual({
      id: expect.stringContaining('fifo'),
      count: 1,
    });
    await teacher.run('follow-up');
    expect(teacher.latest.room).toMatchObject({ phase: 'open', question: { number: 2 } });
    expect(teacher.latest.console.queue).toMatchObject([{ index: 0, questionsLeft: 3 }]);
  });

  test('names every mistake that shares the lead, and follows up the one chosen', async () => {
    // Frame 0 holds the page loaded first, and frame 2 the page used last. Page 2 in frame 1 is the victim.
    const { teacher, seat, ask } = await startClass({ items: [stringItem('lru', '1 1 2 3 1 3 4')] });
    const question = await ask();
    await (await seat('Ann')).answer(question, frame(0));
    await (await seat('Bob')).answer(question, frame(2));
    await teacher.run('reveal');
    expect(teacher.latest.room.reveal.leadingMistake).toEqual({
      id: 'fifo-for-lru',
      count: 1,
      tiedWith: ['most-recent'],
    });
    // No LRU question has a hand, so the policy shows which mistake was aimed at.
    await teacher.run('follow-up', { mistake: 'hand-restarts' });
    expect(teacher.latest.room.question.title).toMatch(/clock/i);
  });

  test('asks another like it when no known mistake fits', async () => {
    const { teacher, ask } = await startClass({ items: [stringItem('lru')] });
    await ask();
    await teacher.run('reveal');
    await teacher.run('follow-up');
    expect(teacher.latest.room.question).toMatchObject({
      number: 2,
      title: expect.stringMatching(/^LRU: the victim/),
    });
  });
});
