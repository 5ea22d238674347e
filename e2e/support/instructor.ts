import type { Page } from '@playwright/test';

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
