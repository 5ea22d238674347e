import { expect, test } from 'vitest';
import { newCourse, newInstructor, newStaffMember, signUp } from '../../test/instructors.ts';
import { startTestServer } from '../../test/server.ts';

async function startCourse() {
  const server = await startTestServer();
  const owner = await newInstructor(server);
  const id = await newCourse(owner);
  const path = `/api/courses/${id}`;
  const invite = async (role: string, by = owner): Promise<string> =>
    (await by.post(`${path}/invitations`, { role })).body.url.split('/').at(-1);
  return { server, owner, id, path, invite };
}

test('a course keeps its settings, and refuses a time zone that does not exist', async () => {
  const { owner, path } = await startCourse();
  const settings = { name: 'Paging', timeZone: 'Europe/Rome', convention: 'ostep' };
  await owner.put(path, settings);
  expect((await owner.put(path, { ...settings, timeZone: 'Mars/Olympus' })).status).toBe(400);
  expect((await owner.get('/api/courses')).body).toMatchObject([{ ...settings, role: 'owner', students: 0 }]);
});

test('an invitation lets an existing account in, and may raise a role but never lowers one', async () => {
  const { server, path, invite } = await startCourse();
  const colleague = await newInstructor(server);
  const roles = [];
  for (const role of ['assistant', 'instructor', 'assistant']) {
    await colleague.post(`/api/invitations/${await invite(role)}/accept`);
    roles.push((await colleague.get(path)).body.role);
  }
  expect(roles).toEqual(['assistant', 'instructor', 'instructor']);
});

test('a withdrawn or expired invitation makes no account', async () => {
  const { server, owner, path, invite } = await startCourse();
  const withdrawn = await invite('assistant');
  await owner.delete(`${path}/invitations/${(await owner.get(`${path}/staff`)).body.invitations[0].id}`);
  await expect(signUp(server.url, withdrawn)).rejects.toThrow('not-found');

  const expired = await invite('assistant');
  await server.db
    .updateTable('invitations')
    .set({ expires_at: Date.now() - 1 })
    .execute();
  await expect(signUp(server.url, expired)).rejects.toThrow('not-found');
});

test('someone who is removed keeps no way back in', async () => {
  const { owner, id, path, invite } = await startCourse();
  const colleague = await newStaffMember(owner, id, 'instructor');
  const spare = await invite('instructor', colleague);
  await colleague.post('/api/sessions', { courseId: id });

  await owner.delete(`${path}/staff/${colleague.id}`);

  expect((await colleague.post(`/api/invitations/${spare}/accept`)).status).toBe(404);
  expect((await colleague.get(path)).status).toBe(404);
  expect((await colleague.get('/api/sessions')).body).toEqual([]);
});

test('the last owner can leave only after handing the course over', async () => {
  const { owner, id, path } = await startCourse();
  const heir = await newStaffMember(owner, id, 'assistant');
  expect((await owner.delete(`${path}/staff/${owner.id}`)).status).toBe(409);
  await owner.put(`${path}/staff/${heir.id}`, { role: 'owner' });
  expect((await owner.delete(`${path}/staff/${owner.id}`)).status).toBe(204);
});
