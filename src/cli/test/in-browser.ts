/** Runs test pages in headless Chromium. A tab is used again, since a new one costs more than most tests. */
import type {Browser, CDPSession, ConsoleMessage, Page} from 'playwright-core';
import {launchBrowser} from './chromium.js';
import {DRIVER} from './driver.js';
import {failedWith, timedOut, type RawOutcome} from './outcome.js';

/** Starts the console lines by which a page names the test that it is in. They get out even if the test never yields. */
const PROGRESS = '[reclosure] ';

/** Runs first in each document. The pattern is in the address. */
const ON_EACH_PAGE = `if (self === top) {
  ${DRIVER}
  const [later, announce] = [setTimeout.bind(window), console.debug];
  const pattern = new URLSearchParams(location.search).get('testPattern');
  const errors = [];
  const noteError = ({error, message, target}) => {
    if (target instanceof HTMLScriptElement) errors.push('Could not load ' + target.src);
    // Once there is a runner, it keeps the errors.
    else if (target === window && !window.G_testRunner) errors.push(String(error?.stack ?? message));
  };
  addEventListener('error', noteError, true);
  window.reclosureOutcome = new Promise((resolve) => addEventListener('load', () => {
    removeEventListener('error', noteError, true);
    const drive = (starts) => reclosureDrive(pattern, starts, (name) => announce('${PROGRESS}' + name), later);
    const hasFailed = () => new Promise(function poll(done) {
      if (G_testRunner.hasErrors()) done();
      else later(poll, 20, done);
    });
    if (errors.length) resolve({tests: [], errors});
    else if (window.reclosureLoading) resolve(Promise.race([reclosureLoading, hasFailed()]).then(() => drive(true)));
    else resolve(drive(false));
  }));
}`;

interface Tab {
  page: Page;
  devtools: CDPSession;
}

export class TestBrowser {
  private readonly browser: Browser;
  private readonly idle: Tab[] = [];

  private constructor(browser: Browser) {
    this.browser = browser;
  }

  static async launch(): Promise<TestBrowser> {
    return new TestBrowser(await launchBrowser());
  }

  close(): Promise<void> {
    return this.browser.close();
  }

  async run(address: string, pattern: string, seconds: number): Promise<RawOutcome> {
    const tab = this.idle.pop() ?? (await this.openTab());
    const url = new URL(address);
    if (pattern) url.searchParams.set('testPattern', pattern);
    let output = '';
    let current: string | undefined;
    const onConsole = (message: ConsoleMessage) => {
      if (message.text().startsWith(PROGRESS)) current = message.text().slice(PROGRESS.length);
      else output += `${message.text()}\n`;
    };
    tab.page.on('console', onConsole);

    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<RawOutcome>((resolve) => {
      timer = setTimeout(() => resolve(timedOut(seconds, current)), seconds * 1000);
    });
    const visit = this.visit(tab, url).catch(({message}: Error) =>
      failedWith(
        `The page closed, crashed or left${current ? ` in ${current}` : ''}: ${message.split('\n')[0]}`,
      ),
    );
    const outcome = await Promise.race([visit, late]);
    clearTimeout(timer);
    tab.page.off('console', onConsole);
    // After an error the page may still be running, and it may have opened others.
    if (outcome.errors.length || tab.page.context().pages().length > 1)
      await tab.page.context().close();
    else this.idle.push(tab);
    return {...outcome, output};
  }

  private async openTab(): Promise<Tab> {
    const context = await this.browser.newContext();
    await context.addInitScript(ON_EACH_PAGE);
    const page = await context.newPage();
    return {page, devtools: await context.newCDPSession(page)};
  }

  private async visit({page, devtools}: Tab, url: URL): Promise<RawOutcome> {
    if (page.url() !== 'about:blank') {
      const storageTypes =
        'cookies,local_storage,indexeddb,cache_storage,file_systems,service_workers';
      await Promise.all([
        devtools.send('Storage.clearDataForOrigin', {origin: url.origin, storageTypes}),
        devtools.send('Runtime.evaluate', {expression: "sessionStorage.clear(), name = ''"}),
      ]);
    }
    await page.goto(url.href, {waitUntil: 'commit', timeout: 0});
    // Not page.evaluate, which sends a script of its own to each document and leans on globals that tests replace.
    const {result, exceptionDetails} = await devtools.send('Runtime.evaluate', {
      expression: 'reclosureOutcome',
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) return failedWith(result.description ?? exceptionDetails.text);
    return result.value as RawOutcome;
  }
}
