import type { Page } from '@playwright/test';
import { text } from 'node:stream/consumers';
import { expect, test } from './support/fixtures.ts';

async function download(page: Page, format: string): Promise<string> {
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: format }).first().click();
  return text(await (await saved).createReadStream());
}

test.describe('under a sub-path', () => {
  test.use({ subPath: '/os/vm' });

  test('a visitor changes a scenario, steps through it, and shares it by its address', async ({
    page,
    openPhone,
  }) => {
    await page.goto('./lab');
    await page.getByRole('link', { name: 'Placement' }).click();
    await page.getByLabel('Memory', { exact: true }).fill('100 500 200 300 600');
    await page.getByLabel('Requests').fill('A:212 B:417 C:112 D:426');
    await expect(page.getByText('Best fit: placed at 800')).toBeVisible();
    await page.getByRole('button', { name: 'Play' }).click();
    await expect(page.getByText('First fit: no hole fits')).toBeVisible({ timeout: 15_000 });
    await page.getByRole('button', { name: 'Back' }).click();
    await expect(page).toHaveURL(/step=3/);

    const phone = await openPhone();
    await phone.goto(page.url());
    await expect(phone.getByRole('heading', { name: 'Place C, of size 112' })).toBeVisible();

    await page.goto('./lab/placement#memory=50&requests=X:7');
    await expect(page.getByRole('heading', { name: 'Place X, of size 7' })).toBeVisible();
    await page.getByRole('button', { name: 'Reset' }).click();
    await expect(page).toHaveURL(/placement$/);
  });
});

test('a table exports as SVG, CSV and LaTeX', async ({ page }) => {
  await page.goto('./lab/placement#memory=30+10&requests=A:8');
  expect(await download(page, 'CSV')).toContain('"Place A, of size 8",0,30,0,0');
  expect(await download(page, 'LaTeX')).toContain('Place A, of size 8 & 0 & 30 & 0 & 0 \\\\');
  expect(await download(page, 'SVG')).toContain('>Best fit</text>');
});
