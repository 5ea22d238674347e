import type { Page } from '@playwright/test';
import { until } from '../../apps/server/test/processes.ts';
import type { Product } from '../../apps/server/test/product.ts';

export const INSTRUCTOR = {
  name: 'Test Instructor',
  email: 'instructor@example.edu',
  password: 'a long test password',
};

export async function createFirstInstructor(page: Page, setupLink: string): Promise<void> {
  await page.goto(setupLink);
  await page.getByRole('textbox', { name: /name/i }).fill(INSTRUCTOR.name);
  await page.getByRole('textbox', { name: /e-?mail/i }).fill(INSTRUCTOR.email);
  await page.locator('input[type=password]').fill(INSTRUCTOR.password);
  await page.keyboard.press('Enter');
  await page.waitForURL(/\/teach/);
}

export async function signInToDemo(page: Page, product: Product): Promise<void> {
  const link = await until('the demo’s link', () => /http\S+\/dashboards(?=\s)/.exec(product.output())?.[0]);
  await page.goto(link);
}
