import { readFile } from 'node:fs/promises';
import {
  expectQuestion,
  frameButton,
  joinClass,
  press,
  showOnProjector,
  startClass,
  typeCode,
  vote,
} from '../support/classroom.ts';
import { expect, test } from '../support/fixtures.ts';

test('typing the code again resumes the seat, and the newest tab takes it over', async ({
  instructor,
  openPhone,
}) => {
  const code = await startClass(instructor);
  const first = await joinClass(await openPhone(), code, 'Ada');
  await press(instructor, 'Ask the first question');
  await vote(first, 2);

  const second = await first.context().newPage();
  await typeCode(second, ` ${code.slice(0, 3)} ${code.slice(3)}`.toLowerCase());
  await expect(frameButton(second, 2)).toHaveAttribute('aria-pressed', 'true');
  await vote(second, 1);
  await first.getByRole('button', { name: 'Continue here' }).click();
  await expect(frameButton(first, 1)).toHaveAttribute('aria-pressed', 'true');
  await expect(second.getByRole('heading', { name: 'Open somewhere else' })).toBeVisible();
  await expect(instructor.getByTestId('turnout')).toHaveText('1 of 1 answered');
});

test('a phone that slept through a question catches up, and an unsent answer outlives a reload', async ({
  instructor,
  openPhone,
}) => {
  const phone = await openPhone();
  let asleep = false;
  await phone.routeWebSocket(/socket\.io/, (client) => {
    const server = client.connectToServer();
    client.onMessage((message) => asleep || server.send(message));
    server.onMessage((message) => asleep || client.send(message));
  });
  await joinClass(phone, await startClass(instructor), 'Ada');

  asleep = true;
  await press(instructor, 'Ask the first question', 'Skip');
  await expectQuestion(instructor, 2);
  asleep = false;
  await phone.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expectQuestion(phone, 2);

  asleep = true;
  await frameButton(phone, 1).click();
  await expect(phone.getByTestId('save-status')).toContainText(/Saving|Not saved yet/);
  asleep = false;
  await phone.reload();
  await expect(phone.getByTestId('save-status')).toContainText('Saved: Frame 1');
});

test('a vote can change until the close, counts once, and cannot change after it', async ({
  instructor,
  openPhone,
}) => {
  const code = await startClass(instructor);
  const phone = await joinClass(await openPhone(), code, 'Ada');
  await press(instructor, 'Ask the first question');
  for (const frame of [1, 2, 2, 0]) await vote(phone, frame);
  await expect(instructor.getByTestId('turnout')).toHaveText('1 of 1 answered');

  await phone.context().setOffline(true);
  await frameButton(phone, 1).click();
  await press(instructor, 'Close the vote');
  await expect(instructor.getByTestId('phase')).toHaveText('Vote closed');
  await phone.context().setOffline(false);
  await expect(phone.getByTestId('save-status')).toContainText('Change not saved. Kept: Frame 0');

  await phone.reload();
  await expect(frameButton(phone, 1)).toBeDisabled();
  await press(instructor, 'Reveal the answer');
  await expect(phone.getByTestId('my-score')).toHaveText('1 of 1 right');
});

test('every screen comes back by itself after the server is killed', async ({
  product,
  instructor,
  openPhone,
  openProjector,
}) => {
  const code = await startClass(instructor);
  const projector = await showOnProjector(instructor, await openProjector());
  const early = await joinClass(await openPhone(), code, 'Before');
  const during = await joinClass(await openPhone(), code, 'During');
  await press(instructor, 'Ask the first question');
  await vote(early, 0);
  await expectQuestion(during, 1);

  await product.stop('SIGKILL');
  await frameButton(during, 1).click();
  await expect(during.getByTestId('save-status')).toContainText('Not saved yet');
  await product.start();

  await expect(projector.getByTestId('turnout')).toHaveText('2 of 2 answered');
  await expect(instructor.getByTestId('turnout')).toHaveText('2 of 2 answered');
  await press(instructor, 'Close the vote', 'Reveal the answer');
  await expect(early.getByTestId('my-score')).toHaveText('1 of 1 right');
  await expect(during.getByTestId('my-score')).toHaveText('0 of 1 right');
});

test('a name is only a label: duplicates, markup, rename, remove, aliases and the lock', async ({
  instructor,
  openPhone,
}) => {
  const code = await startClass(instructor);
  const rude = await joinClass(await openPhone(), code, '<b>Rude</b>');
  await joinClass(await openPhone(), code, 'Sam');
  await joinClass(await openPhone(), code, 'Sam');
  await expect(instructor.getByTestId('turnout')).toHaveText('3 students joined');

  await press(instructor, 'Rename <b>Rude</b>');
  await instructor.getByRole('textbox', { name: 'Name' }).fill('Robin');
  await press(instructor, 'Rename');
  await expect(rude.getByTestId('my-name')).toHaveText('Robin');
  await typeCode(rude, code);
  await expect(rude.getByTestId('my-name')).toHaveText('Robin');
  await press(instructor, 'Remove Robin');
  await expect(rude.getByRole('alert')).toContainText('removed');

  await instructor.getByLabel('Generated names').check();
  await instructor.getByLabel('Lock the room').check();
  await press(instructor, 'Ask the first question');
  await expectQuestion(instructor, 1);
  const newcomer = await openPhone();
  await typeCode(newcomer, code);
  await expect(newcomer.getByRole('alert')).toContainText(/locked/i);

  await instructor.getByLabel('Lock the room').uncheck();
  await press(instructor, 'Skip');
  await expectQuestion(instructor, 2);
  await newcomer.getByRole('button', { name: 'Join' }).click();
  await expect(newcomer.getByTestId('my-name')).toHaveText(/\w+ \w+/);
});

test('a hall behind one address gets in, though one phone has used up its wrong codes', async ({
  instructor,
  openPhone,
}) => {
  const code = await startClass(instructor);
  const clumsy = await openPhone();
  await typeCode(clumsy, 'nope');
  await expect(clumsy.getByRole('alert')).toBeVisible();
  // Fifty browsers would take too long, so these classmates make only the requests that joining makes.
  await clumsy.evaluate(async (code) => {
    const join = (token: string | null, code: string): Promise<Response> =>
      fetch('/api/join', {
        method: 'POST',
        headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
        body: JSON.stringify({ code, name: 'Classmate' }),
      });
    for (let student = 0; student < 50; student++) {
      const { token } = (await (await fetch('/api/students', { method: 'POST' })).json()) as {
        token: string;
      };
      await join(token, 'NOPE');
      await join(token, code);
    }
    for (let slip = 0; slip < 10; slip++)
      await join(localStorage.getItem('secondchance:student-token'), 'NOPE');
  }, code);
  await clumsy.reload();
  await expect(clumsy.getByRole('alert')).toContainText(/too many/i);

  const phone = await joinClass(await openPhone(), code, 'Ada');
  await press(instructor, 'Ask the first question');
  await vote(phone, 0);
  await expect(instructor.getByTestId('turnout')).toHaveText('1 of 51 answered');
});

test('the countdown is optional, pinned, and follows the server’s clock', async ({
  instructor,
  openPhone,
}) => {
  const phone = await openPhone({ viewport: { width: 360, height: 400 } });
  await phone.addInitScript(() => {
    const now = Date.now;
    Date.now = () => now() + 3_600_000;
  });
  await joinClass(phone, await startClass(instructor), 'An hour fast');
  await press(instructor, 'Ask the first question');
  await expectQuestion(phone, 1);
  await expect(phone.getByRole('timer')).toHaveCount(0);

  await instructor.getByLabel('Timer').selectOption('300 seconds');
  await press(instructor, 'Skip');
  await expect(phone.getByRole('timer')).toHaveText(/^(5:00|4:\d\d)$/);
  await phone.evaluate(() => scrollTo(0, document.body.scrollHeight));
  expect(await phone.evaluate(() => scrollY)).toBeGreaterThan(0);
  await expect(phone.getByRole('timer')).toBeInViewport();
});

test('a wrong code and a wrong projector link each say what to do', async ({
  instructor,
  openPhone,
  openProjector,
}) => {
  await startClass(instructor);
  const phone = await openPhone();
  await typeCode(phone, 'nope');
  await expect(phone.getByRole('alert')).toContainText(/code/i);
  await expect(phone.getByLabel('Class code')).toHaveValue('NOPE');

  const projector = await openProjector();
  await projector.goto(`${instructor.url().replace('teach/sessions', 'projector')}#wrong`);
  await expect(projector.getByRole('alert')).toContainText('Open a new one from the console');
});

test('the reveal shows why: the hand clears one bit at a time, and can be replayed', async ({
  instructor,
  openPhone,
}) => {
  const phone = await joinClass(await openPhone(), await startClass(instructor), 'Ada');
  await press(instructor, 'Ask the first question', 'Close the vote', 'Reveal the answer');
  const ending = phone.getByText('Page 2 leaves, and page 5 takes frame 0');
  await expect(ending).toBeVisible();

  const step = phone.getByRole('button', { name: 'Step through the reasoning' });
  const ring = phone.getByRole('group', { name: 'Frames on the clock' });
  for (const cleared of [0, 1, 2, 3]) {
    await step.click();
    await expect(ring.getByText(/use\s*1→\s*0/)).toHaveCount(cleared);
  }
  await phone.getByRole('button', { name: 'Play the reasoning' }).click();
  await expect(ending).toBeVisible();
});

test('a network that blocks WebSocket still carries the class', async ({ instructor, openPhone }) => {
  const phone = await openPhone();
  await phone.routeWebSocket(/socket\.io/, (socket) => socket.close());
  await joinClass(phone, await startClass(instructor), 'Ada');
  await press(instructor, 'Ask the first question');
  await vote(phone, 0);
});

test('results can be exported while the class is still running', async ({ instructor, openPhone }) => {
  const phone = await joinClass(await openPhone(), await startClass(instructor), 'Ada');
  await press(instructor, 'Ask the first question');
  await vote(phone, 0);
  await press(instructor, 'Close the vote', 'Reveal the answer', 'Next question');
  await instructor.getByRole('link', { name: 'Results' }).click();
  const downloading = instructor.waitForEvent('download');
  await instructor.getByRole('link', { name: 'CSV by student' }).click();
  expect(await readFile(await (await downloading).path(), 'utf8')).toContain('Ada');
  await expect(phone.getByTestId('phase')).toHaveText('Vote open');
});

test.describe('under a sub-path', () => {
  test.use({ subPath: '/os/quiz' });

  test('the QR code, the links and the socket all stay inside it', async ({
    product,
    instructor,
    openPhone,
    openProjector,
  }) => {
    const code = await startClass(instructor);
    const projector = await showOnProjector(instructor, await openProjector());
    const link = `${product.url}/join/${code}`;
    await expect(projector.getByRole('img', { name: `QR code for ${link}` }).first()).toBeVisible();

    const phone = await openPhone();
    const requested: string[] = [];
    phone.on('request', (request) => requested.push(request.url()));
    phone.on('websocket', (socket) => requested.push(socket.url().replace('ws:', 'http:')));
    await joinClass(phone, code, 'Ada');
    await expect(phone).toHaveURL(link);
    await press(instructor, 'Ask the first question');
    await phone.reload();
    await vote(phone, 0);
    await press(instructor, 'Close the vote', 'Reveal the answer');
    await expect(projector.getByTestId('class-result')).toContainText('(1 of 1)');
    expect(requested.filter((url) => !url.startsWith(`${product.url}/`))).toEqual([]);
  });
});
