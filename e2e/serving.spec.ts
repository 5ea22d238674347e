import { expectAccessible } from './support/accessibility.ts';
import { expect, test } from './support/fixtures.ts';

for (const subPath of ['', '/os/paging']) {
  test.describe(`served at ${subPath}/`, () => {
    test.use({ subPath });

    test('the home page opens on an insecure origin, also after a restart', async ({
      product,
      openPhone,
    }) => {
      const phone = await openPhone();
      await phone.goto('./');
      await expect(phone.getByRole('heading', { level: 1 })).toBeVisible();
      expect(await phone.evaluate(() => isSecureContext)).toBe(false);
      await expectAccessible(phone);

      await product.restart('SIGKILL');
      await phone.reload();
      await expect(phone.getByRole('heading', { level: 1 })).toBeVisible();
    });
  });
}

test('a script smuggled into the page does not run', async ({ page, pageFaults }) => {
  await page.goto('./');
  await page.evaluate(() => {
    const script = document.createElement('script');
    script.textContent = 'document.title = "it ran"';
    document.head.append(script);
  });
  await expect.poll(() => pageFaults).toEqual([expect.stringContaining('script-src')]);
  await expect(page).not.toHaveTitle('it ran');
  pageFaults.length = 0;
});
