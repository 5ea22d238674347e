import type { Page } from '@playwright/test';
import { expectQuestion, joinClass, press, startClass, vote } from '../support/classroom.ts';
import { expect, test } from '../support/fixtures.ts';

/** Cuts off the next request to an address, as a dropped connection does. */
async function dropNext(phone: Page, address: string): Promise<void> {
  await phone.route(address, (route) => route.abort('connectionreset'), { times: 1 });
}

test('a phone gets through a class with no second tap, whichever request is dropped', async ({
  instructor,
  openPhone,
  pageFaults,
}) => {
  const code = await startClass(instructor);
  const phone = await openPhone();
  await dropNext(phone, '**/entry/app.*.js');
  await phone.goto(`./join/${code}`, { waitUntil: 'commit' });
  await phone.getByLabel('Your name').fill('Ada');
  // The browser reports the lost script as an uncaught error.
  pageFaults.length = 0;

  await dropNext(phone, '**/api/join');
  await phone.getByRole('button', { name: 'Join the class' }).click();
  await press(instructor, 'Ask the first question');
  await vote(phone, 0);

  await dropNext(phone, '**/my-answers');
  await press(instructor, 'End session', 'End the session');
  await expect(phone.getByTestId('my-answer')).toContainText('Right');

  await dropNext(phone, '**/nodes/*.js');
  await phone.getByRole('link', { name: 'Keep practising' }).click();
  await expect(phone.getByRole('heading', { name: 'Or pick a topic' })).toBeVisible();
});

test('a phone whose connection goes silent finds the next question by itself', async ({
  instructor,
  openPhone,
}) => {
  const phone = await openPhone();
  await phone.clock.install();
  const connections: { silent: boolean }[] = [];
  await phone.routeWebSocket(/socket\.io/, (client) => {
    const connection = { silent: false };
    connections.push(connection);
    const server = client.connectToServer();
    client.onMessage((message) => connection.silent || server.send(message));
    server.onMessage((message) => connection.silent || client.send(message));
  });
  await joinClass(phone, await startClass(instructor), 'Ada');

  for (const connection of connections) connection.silent = true;
  await press(instructor, 'Ask the first question');
  await phone.clock.runFor(16_000);
  await expectQuestion(phone, 1);
});
