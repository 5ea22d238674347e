import { describe, expect, test } from 'vitest';
import { clientOf } from '../../test/client.ts';
import { cookieFrom, newInstructor, PASSWORD, signUp } from '../../test/instructors.ts';
import { startTestServer, tempFolder } from '../../test/server.ts';
import { resetPassword } from './passwords.ts';

const signIn = (url: string, email: string, password = PASSWORD, headers = {}) =>
  clientOf(url, headers).post('/api/account/sign-in', { email, password });

describe('the setup link', () => {
  test('makes the first instructor, and then no link works or is issued', async () => {
    const { url, accounts } = await startTestServer();
    expect((await clientOf(url).get('/api/account')).body).toMatchObject({ account: null, needsSetup: true });
    const links = [await accounts.issueSetupLink(), await accounts.issueSetupLink()].map(String);

    const outcomes = await Promise.allSettled([...links, ...links].map((link) => signUp(url, link)));

    expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
    expect(await accounts.issueSetupLink()).toBeNull();
  });

  test('cannot be done without', async () => {
    const { url, accounts } = await startTestServer();
    await accounts.issueSetupLink();
    await expect(signUp(url, 'guessed')).rejects.toThrow('not-found');
    const open = await clientOf(url).post('/api/auth/sign-up/email', {
      email: 'a@b.edu',
      password: PASSWORD,
    });
    expect(open.status).toBe(404);
    expect((await clientOf(url).get('/api/account')).body.needsSetup).toBe(true);
  });
});

describe('signing in', () => {
  test('takes the right password and any case of the email, and ends with signing out', async () => {
    const server = await startTestServer();
    const { email } = await newInstructor(server);
    expect((await signIn(server.url, email, 'not the password')).status).toBe(401);

    const browser = clientOf(server.url, {
      cookie: cookieFrom(await signIn(server.url, ` ${email.toUpperCase()}`)),
    });
    expect((await browser.get('/api/courses')).status).toBe(200);
    await browser.post('/api/account/sign-out');
    expect((await browser.get('/api/courses')).status).toBe(401);
  });

  test('holds on another node of the same database', async () => {
    const dataDir = tempFolder();
    const { headers } = await newInstructor(await startTestServer({ dataDir }));
    const other = await startTestServer({ dataDir });
    expect((await clientOf(other.url, headers).get('/api/courses')).status).toBe(200);
  });

  test('leaves no token in the database', async () => {
    const server = await startTestServer();
    const { headers } = await newInstructor(server);
    const { token } = await server.db.selectFrom('sign_ins').select('token').executeTakeFirstOrThrow();
    expect(headers.cookie).not.toContain(token);
  });

  test('sets Secure only over https, and keeps the cookie to the sub-path', async () => {
    const server = await startTestServer({ publicUrl: 'https://example.edu/paging' });
    const { email } = await newInstructor(server);
    const [plain] = (await signIn(server.url, email)).headers.getSetCookie();
    const [secure] = (
      await signIn(server.url, email, PASSWORD, { origin: 'https://example.edu' })
    ).headers.getSetCookie();
    expect(plain).toMatch(/Path=\/paging; HttpOnly; SameSite=Lax$/);
    expect(secure).toMatch(/; Secure$/);
  });

  test('is throttled for a guesser, but not for the lecturer or a colleague at the same address', async () => {
    const server = await startTestServer();
    const [lecturer, colleague] = [await newInstructor(server), await newInstructor(server)];
    const guesses = await Promise.all(
      Array.from({ length: 12 }, () => signIn(server.url, lecturer.email, 'guess')),
    );
    expect(guesses.filter(({ status }) => status === 401)).toHaveLength(10);

    expect((await signIn(server.url, lecturer.email)).status).toBe(429);
    expect((await signIn(server.url, lecturer.email, PASSWORD, lecturer.headers)).status).toBe(204);
    expect((await signIn(server.url, colleague.email)).status).toBe(204);
  });
});

describe('a new password', () => {
  test('needs the current one, and signs other browsers out', async () => {
    const server = await startTestServer();
    const ada = await newInstructor(server);
    const password = 'another long one';
    expect((await ada.put('/api/account/password', { current: 'wrong', password })).status).toBe(403);

    const changed = await ada.put('/api/account/password', { current: PASSWORD, password });
    expect((await ada.get('/api/courses')).status).toBe(401);
    expect((await clientOf(server.url, { cookie: cookieFrom(changed) }).get('/api/courses')).status).toBe(
      200,
    );
  });

  test('from a reset replaces the forgotten one', async () => {
    const server = await startTestServer();
    const ada = await newInstructor(server);
    await expect(resetPassword(server.db, 'nobody@example.edu')).rejects.toThrow(ada.email);

    const password = await resetPassword(server.db, ada.email);
    expect((await ada.get('/api/courses')).status).toBe(401);
    expect((await signIn(server.url, ada.email)).status).toBe(401);
    expect((await signIn(server.url, ada.email, password)).status).toBe(204);
  });
});

test("a colleague's invitation works once, and survives an email that is taken", async () => {
  const server = await startTestServer();
  const ada = await newInstructor(server);
  const { url } = (await ada.post('/api/invitations')).body;
  const path = `/api/invitations/${url.split('/').at(-1)}`;
  const stranger = clientOf(server.url);
  expect((await stranger.get(path)).body).toEqual({ invitedBy: 'Ada Lecturer', course: null });
  expect((await stranger.post(`${path}/account`, { email: ada.email, password: PASSWORD })).status).toBe(409);

  await signUp(server.url, url);
  expect((await stranger.get(path)).status).toBe(404);
});
