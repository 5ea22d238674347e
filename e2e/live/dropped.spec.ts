import type { Page } from '@playwright/test';
import { expectQuestion, joinClass, press, startClass, vote } from '../support/classroom.ts';
import { expect, test } from '../support/fixtures.ts';

/** Cuts off the next request to an address, as a dropped connection does. */
async function dropNext(phone: Page, address: string): Promise<void> {
  await phone.route(address, (route) => route.abort('connectionreset'), { times: 1 });
}

/** A browser may try a script twice by itself, so these stay lost until the page asks for them with `fetch`. */
async function dropScripts(phone: Page, address: string): Promise<void> {
  let isLost = true;
  await phone.route(address, (route) => {
    if (route.request().resourceType() === 'fetch') isLost = false;
    return isLost ? route.abort('connectionreset') : route.continue();
  });
}

test('a page that has lost its styles gets them back, and keeps what was typed', async ({ openPhone }) => {
  const phone = await openPhone();
  await dropNext(phone, '**/assets/0.*.css');
  await phone.goto('./join');
  await phone.getByLabel('Class code').fill('ABC');
  // Only the styles hide this line.
  await expect(phone.getByText('Loading Second Chance')).toBeHidden();
  await expect(phone.getByLabel('Class code')).toHaveValue('ABC');
});

test('a phone gets through a class with no second tap, whichever request is dropped', async ({
  instructor,
  openPhone,
  pageFaults,
}) => {
  const code = await startClass(instructor);
  const phone = await openPhone();
  await dropScripts(phone, '**/entry/app.*.js');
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

  await dropScripts(phone, '**/nodes/*.js');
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
