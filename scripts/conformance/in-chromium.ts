/** Runs jobs in one Chromium, each in a new document from a server of its own. */
import type {Browser} from 'playwright-core';
import {launchChromium} from '../support/chromium.js';
import type {TestServer} from '../support/server.js';
import {addPage, serveSuite} from './page.js';
import {JOB_TIME_LIMIT, specScript, type Job, type Outcomes} from './plan.js';
import {Tab} from './tab.js';
import {CallRecord} from './unspecified.js';

export class Chromium {
  /** What the specs have called in the uncompiled library. */
  private readonly calls = new CallRecord();
  private readonly idle: Tab[] = [];

  private constructor(
    private readonly browser: Browser,
    private readonly harness: string,
    private readonly suite: string,
  ) {}

  static async launch(harness: string, suite: string): Promise<Chromium> {
    return new Chromium(await launchChromium(), harness, suite);
  }

  get version(): string {
    return this.browser.version();
  }

  run(job: Job): Promise<Outcomes> {
    return this.evaluate(job, 'runConformance()');
  }

  /** The public functions of `subject` that no job so far has called. */
  async neverCalled(subject: string[]): Promise<string[]> {
    const namespaces = subject.filter((name) => name !== 'goog');
    const job: Job = {target: 'uncompiled', specs: [], namespaces};
    return this.calls.lacking(await this.evaluate(job, 'listPublicFunctions()'), subject);
  }

  close(): Promise<void> {
    return this.browser.close();
  }

  /** Loads a job into `tab`, and gives the sources of its library. */
  private async load(job: Job, tab: Tab, server: TestServer) {
    const {url, sources} = await addPage(server, job, this.harness);
    await tab.visit(url);
    const errors = await tab.page.evaluate<string[]>('loadErrors');
    if (errors.length) throw new Error(`While loading: ${errors.join('\n')}`);
    // The last statement keeps Playwright from sending back a suite.
    await tab.page.evaluate(`${specScript(job)}\n//# sourceURL=specs.js\nundefined`);
    return sources;
  }

  private async evaluate<T>(job: Job, expression: string): Promise<T> {
    const server = await serveSuite(this.suite);
    const tab = this.idle.pop() ?? (await Tab.open(this.browser));
    const watchdog = setTimeout(() => void tab.close(), JOB_TIME_LIMIT);
    try {
      const recording = job.target === 'uncompiled' ? await this.calls.start(tab.devtools) : null;
      const sources = await this.load(job, tab, server);
      const result = await tab.page.evaluate<T>(expression);
      await recording?.stop(sources!);
      if (tab.isReusable) {
        await tab.releaseInput();
        this.idle.push(tab);
      } else await tab.close();
      return result;
    } catch (error) {
      await tab.close();
      throw error;
    } finally {
      clearTimeout(watchdog);
      server.close();
    }
  }
}
