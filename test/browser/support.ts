import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { read, succeed } from '../support';

/** Starts Chromium for a test file, and gives a way to open pages. A request to any other host fails the test. */
export function useChromium() {
  let browser: Browser;
  let faults: string[];
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: process.env['CHROMIUM'] ?? succeed('sh', ['-c', 'command -v chromium']).trim(),
      args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
  });
  afterAll(() => browser.close());
  beforeEach(() => {
    faults = [];
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults).toEqual([]);
  });
  return async (options: BrowserContextOptions = {}) => {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => faults.push(error.message));
    await page.route(/^https?:\/\/(?!127\.0\.0\.1[:/])/, (route) => {
      faults.push(route.request().url());
      return route.abort();
    });
    return page;
  };
}

/** What axe-core finds serious or critical in the page, or in the part of it that `selector` names. */
export async function seriousFaults(page: Page, selector = 'html'): Promise<string[]> {
  await page.evaluate(read(require.resolve('axe-core/axe.min.js')));
  const { violations } = await page.evaluate(
    (part) => (window as unknown as { axe: typeof import('axe-core') }).axe.run(part, { preload: false }),
    selector,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
