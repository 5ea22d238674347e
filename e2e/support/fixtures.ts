import {
  test as base,
  expect,
  type BrowserContext,
  type BrowserContextOptions,
  type Page,
} from '@playwright/test';
import { startProduct, type Product } from '../../apps/server/test/product.ts';
import { createFirstInstructor, signInToDemo } from './instructor.ts';
import { watchForFaults } from './page-faults.ts';

export { expect };

const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
const PROJECTOR = { viewport: { width: 1280, height: 720 } };

/** Opens a page in a browser context of its own, as another person's device. */
type OpenDevice = (options?: BrowserContextOptions) => Promise<Page>;

interface Fixtures {
  /** Set with `test.use({ subPath: '/os/quiz' })`. Then go to `./join`, since `/join` leaves the sub-path. */
  subPath: string;
  /** With `test.use({ subcommand: 'demo' })` there is a term of data, and simulated students join each class. */
  subcommand: 'serve' | 'demo';
  /** The built product, started for this test on an empty database. */
  product: Product;
  /** Uncaught errors and content security policy violations. The test fails if any is left here. */
  pageFaults: string[];
  /** A laptop on which the first instructor has just signed in. */
  instructor: Page;
  openLaptop: OpenDevice;
  openPhone: OpenDevice;
  openProjector: OpenDevice;
}

export const test = base.extend<Fixtures>({
  subPath: ['', { option: true }],

  subcommand: ['serve', { option: true }],

  async product({ subPath, subcommand }, use, testInfo) {
    const product = await startProduct({
      subcommand,
      publicUrl: (port) => `http://hall.test:${port}${subPath}`,
    });
    await use(product);
    if (testInfo.status !== testInfo.expectedStatus) {
      await testInfo.attach('server output', { body: product.output() });
    }
    await product.dispose();
  },

  baseURL: ({ product }, use) => use(`${product.url}/`),

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async pageFaults({}, use) {
    const faults: string[] = [];
    await use(faults);
    expect(faults, 'uncaught errors and policy violations').toEqual([]);
  },

  async context({ context, pageFaults }, use) {
    await watchForFaults(context, pageFaults);
    await use(context);
  },

  async openLaptop({ browser, baseURL, pageFaults }, use) {
    const contexts: BrowserContext[] = [];
    await use(async (options) => {
      const context = await browser.newContext({ baseURL, ...options });
      contexts.push(context);
      await watchForFaults(context, pageFaults);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },

  openPhone: ({ openLaptop }, use) => use((options) => openLaptop({ ...PHONE, ...options })),
  openProjector: ({ openLaptop }, use) => use((options) => openLaptop({ ...PROJECTOR, ...options })),

  async instructor({ product, subcommand, openLaptop }, use) {
    const page = await openLaptop();
    if (subcommand === 'demo') await signInToDemo(page, product);
    else await createFirstInstructor(page, await product.setupLink());
    await use(page);
  },
});
