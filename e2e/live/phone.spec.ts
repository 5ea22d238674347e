import { frameButton, joinClass, press, startClass, vote } from '../support/classroom.ts';
import { expect, test } from '../support/fixtures.ts';

const FORTY = '1 2 3 4 5 6 7 8 1 2 3 4 5 6 7 8 2 4 6 8 13 3 5 7 8 7 6 5 4 3 2 1 1 2 3 9 9 2 3 10';

for (const policy of ['opt', 'lru', 'aging']) {
  test(`eight frames and all that ${policy} reads are on a phone together`, async ({
    instructor,
    openPhone,
  }) => {
    const code = await startClass(instructor, { policy, refs: FORTY, frames: 8 });
    const phone = await joinClass(await openPhone({ reducedMotion: 'reduce' }), code, 'Ada');
    await press(instructor, 'Ask the first question');
    const last = await frameButton(phone, 7).boundingBox();
    const bar = await phone.getByTestId('save-status').boundingBox();
    expect((last?.y ?? Infinity) + (last?.height ?? 0)).toBeLessThanOrEqual(bar?.y ?? 0);

    await vote(phone, 7);
    await press(instructor, 'Close the vote', 'Reveal the answer');
    const frame = phone.getByRole('img', { name: /^Frame 7,/ });
    const fact = await frame.locator('.fact').last().boundingBox();
    const mark = await frame.locator('.mark').boundingBox();
    expect(mark?.x, 'the mark covers no digit').toBeGreaterThan(
      (fact?.x ?? Infinity) + (fact?.width ?? 0) - 1,
    );
  });
}

test('a discussion and a close leave the diagram in place and the focus on the page', async ({
  instructor,
  openPhone,
}) => {
  const phone = await joinClass(await openPhone(), await startClass(instructor), 'Ada');
  const heading = phone.getByRole('heading', { name: 'Question 1' });
  await press(instructor, 'Ask the first question');
  await frameButton(phone, 1).press('Enter');
  await expect(phone.getByTestId('save-status')).toContainText('Saved');
  const place = await frameButton(phone, 1).boundingBox();

  await press(instructor, 'Discuss first');
  await expect(heading).toBeFocused();
  expect(await frameButton(phone, 1).boundingBox()).toEqual(place);

  await press(instructor, 'Open the second vote');
  await expect(phone.getByTestId('save-status')).toContainText('First vote: Frame 1');
  await frameButton(phone, 0).press('Enter');
  await press(instructor, 'Close the vote');
  await expect(heading).toBeFocused();
});

test('the page says that it is loading until its scripts have come', async ({ openPhone }) => {
  const phone = await openPhone();
  const loading = phone.getByText('Loading Second Chance');
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await phone.route('**/*.js', (route) => released.then(() => route.continue()));
  await phone.goto('./', { waitUntil: 'commit' });
  await expect(loading).toBeVisible();
  release();
  await expect(loading).toBeHidden();
});

test('the home page’s question keeps its place, and hands the focus to its verdict', async ({ page }) => {
  await page.goto('./');
  const top = () => frameButton(page, 1).evaluate((frame) => frame.getBoundingClientRect().top + scrollY);
  await expect(frameButton(page, 1)).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
  const before = await top();
  await frameButton(page, 1).press('Enter');
  await expect(page.locator(':focus')).toContainText('Not right.');
  expect(await top()).toBe(before);
});
