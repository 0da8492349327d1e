import {launchChromium} from '../../scripts/support/chromium.ts';

/** Gives the specs of a suite one browser. The result opens a page, with its `errors` and `requested` paths noted. */
export function useBrowser() {
  let browser;
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser.close());
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  return async (url) => {
    const page = Object.assign(await browser.newPage(), {errors: [], requested: []});
    page.on('pageerror', ({message}) => page.errors.push(message));
    page.on('request', (request) => page.requested.push(new URL(request.url()).pathname));
    await page.goto(url);
    return page;
  };
}
