import { expect, test } from 'vitest';
import { createGroupCommit } from './group-commit.ts';

test('items that arrive during a commit share the next, and none resolves before its own', async () => {
  const groups = [];
  const disk = Promise.withResolvers();
  const commits = createGroupCommit(async (items) => {
    groups.push(items);
    await disk.promise;
    return new Map(items.map((item) => [item, `stored ${item}`]));
  });
  const resolved = [];
  const add = (item) => commits.add(item).then((result) => resolved.push(result));

  void add('a');
  await expect.poll(() => groups).toEqual([['a']]);
  const later = [add('b'), add('c')];
  expect(resolved).toEqual([]);
  disk.resolve();
  await Promise.all(later);
  expect(groups).toEqual([['a'], ['b', 'c']]);
  expect(resolved).toEqual(['stored a', 'stored b', 'stored c']);
});

test('a failed commit rejects its own items and no later ones', async () => {
  const commits = createGroupCommit(async (items) => {
    if (items.includes('bad')) throw new Error('disk full');
    return new Map(items.map((item) => [item, 'stored']));
  });
  await expect(commits.add('bad')).rejects.toThrow('disk full');
  expect(await commits.add('good')).toBe('stored');
});
