/**
 * A browser context with one page, which shows one job after another. Going to a new document and
 * undoing what outlives one costs far less than a new context does.
 */
import type {Browser, CDPSession, Page} from 'playwright-core';

type Call = [method: string, ...args: unknown[]];

export class Tab {
  /** The calls of `drive` since the last reset. */
  private driven: Call[] = [];

  private constructor(
    readonly page: Page,
    readonly devtools: CDPSession,
  ) {}

  static async open(browser: Browser): Promise<Tab> {
    const page = await browser.newPage({locale: 'en-US', timezoneId: 'UTC'});
    const tab = new Tab(page, await page.context().newCDPSession(page));
    await page.exposeFunction('drivePage', (...call: Call) => {
      tab.driven.push(call);
      return tab.drive(call);
    });
    return tab;
  }

  /** Calls a method of Playwright's page, such as `mouse.click`, or of DevTools' `Input`, for a spec. */
  private drive([method, ...args]: Call): unknown {
    if (method.startsWith('Input.')) return this.devtools.send(method as never, args[0] as never);
    const keys = method.split('.');
    const name = keys.pop()!;
    const owner = keys.reduce(
      (object, key) => Reflect.get(object, key) as object,
      method.startsWith('setOffline') ? this.page.context() : (this.page as object),
    );
    return Reflect.apply(Reflect.get(owner, name) as () => unknown, owner, args);
  }

  /** Whether `releaseInput` can undo all that the specs have done. A viewport or a permission it cannot. */
  get isReusable(): boolean {
    return (
      this.page.context().pages().length === 1 &&
      this.driven.every(([method]) => /^(keyboard|mouse)\./.test(method))
    );
  }

  /** Lets go of keys and buttons, and takes the pointer off the page. */
  async releaseInput(): Promise<void> {
    const calls = this.driven.splice(0);
    if (calls.some(([method]) => method.startsWith('mouse.'))) await this.page.mouse.move(-1, -1);
    for (const [method, ...args] of calls) {
      if (method.endsWith('.down')) await this.drive([method.replace('.down', '.up'), ...args]);
    }
  }

  /** Goes to a document that finds no cookie, stored value, window name or history of an earlier one. */
  async visit(url: string): Promise<void> {
    await this.page.goto(url, {timeout: 120_000});
    await Promise.all([
      this.page.context().clearCookies(),
      this.devtools.send('Page.resetNavigationHistory'),
      this.page.evaluate("name = ''; localStorage.clear(); sessionStorage.clear();"),
    ]);
  }

  close(): Promise<void> {
    return this.page.context().close();
  }
}
