import type { Page } from '@playwright/test';

/**
 * Calls the API as the person on this page, to arrange what a test is not about.
 * Playwright's own `request` cannot: only the browser resolves hall.test.
 */
export function callApi<Reply>(page: Page, method: string, url: string, body?: unknown): Promise<Reply> {
  return page.evaluate(
    async ({ method, url, json }) => {
      const headers = json ? { 'content-type': 'application/json' } : undefined;
      const response = await fetch(url, { method, headers, body: json });
      const text = await response.text();
      if (!response.ok) throw new Error(`${method} ${url}: ${response.status} ${text}`);
      return text ? JSON.parse(text) : undefined;
    },
    { method, url, json: JSON.stringify(body) },
  );
}
