/**
 * Runs jobs in Firefox or WebKit. Only the front tab has the focus, so jobs that run at once each have
 * a browser. A driver takes one command at a time, so the page sends its input and results by HTTP.
 */
import {json} from 'node:stream/consumers';
import type {TestServer} from '../support/server.js';
import {startFirefox} from '../webdriver/firefox.js';
import {Input} from '../webdriver/input.js';
import type {Session} from '../webdriver/session.js';
import {startWebKit} from '../webdriver/webkit.js';
import {addPage, serveSuite} from './page.js';
import {JOB_TIME_LIMIT, jobsFor, specScript, type Job, type Outcomes} from './plan.js';

const STARTERS = {firefox: startFirefox, webkit: startWebKit};

/** It keeps its own `fetch`, which a spec may replace. */
const RUN_WHEN_LOADED = `{
  const {fetch} = window;
  const post = async (path, value) => (await fetch(path, {method: 'POST', body: JSON.stringify([value])})).json();
  window.drivePage = async (...call) => {
    const {isUnknown, error} = await post('/runner/input', call);
    if (isUnknown) pending('Does not apply: this browser cannot be given ' + call[0]);
    if (error) throw new Error(error);
  };
  const run = async () => {
    if (loadErrors.length) throw new Error('While loading: ' + loadErrors.join('\\n'));
    (0, eval)(await (await fetch('/runner/specs.js')).text());
    return runConformance();
  };
  addEventListener('load', () => run().catch(String).then((result) => post('/runner/result', result)));
}`;

function answer<T>(server: TestServer, path: string, handle: (value: T) => unknown): void {
  server.routes.set(path, (request, response) => {
    void json(request)
      .then((body) => handle((body as [T])[0]))
      .catch((error) => ({error: String(error)}))
      .then((reply) => response.end(JSON.stringify(reply ?? {})));
  });
}

const specName = (failure: string): string => failure.split('\n', 1)[0];

export class OtherBrowser {
  readonly version: string;
  private readonly idle: Session[];

  private constructor(
    private readonly start: () => Promise<Session>,
    first: Session,
    private readonly harness: string,
    private readonly suite: string,
  ) {
    this.version = first.version;
    this.idle = [first];
  }

  static async launch(
    name: keyof typeof STARTERS,
    harness: string,
    suite: string,
  ): Promise<OtherBrowser> {
    return new OtherBrowser(STARTERS[name], await STARTERS[name](), harness, suite);
  }

  /** Specs state what Chromium does. One that fails here on the original too is excused, and counted apart. */
  async run(job: Job): Promise<Outcomes> {
    const outcomes = await this.runOnce(job);
    const failing = job.specs.filter(({file}) => outcomes[file]?.failures.length);
    if (job.target === 'differential') return outcomes;
    for (const again of jobsFor('original', failing)) {
      const onOriginal = job.target === 'original' ? outcomes : await this.runOnce(again);
      for (const {file} of again.specs) {
        const known = onOriginal[file]?.failures.map(specName) ?? [];
        const {failures} = outcomes[file];
        outcomes[file].excused = failures.map(specName).filter((name) => known.includes(name));
        outcomes[file].failures = failures.filter((text) => !known.includes(specName(text)));
      }
    }
    return outcomes;
  }

  async close(): Promise<void> {
    await Promise.all(this.idle.map((session) => session.close()));
  }

  private async runOnce(job: Job): Promise<Outcomes> {
    const session = this.idle.pop() ?? (await this.start());
    const server = await serveSuite(this.suite);
    const input = new Input();
    answer(server, '/runner/input', async ([method, ...args]: [string, ...unknown[]]) => {
      const actions = input.actionsFor(method, args);
      const pointer = actions?.parameters?.pointerType ?? 'mouse';
      if (!actions || !session.pointers.includes(pointer)) return {isUnknown: true};
      return void (await session.perform(actions));
    });
    server.routes.set('/runner/specs.js', `${specScript(job)}\n//# sourceURL=specs.js`);
    let watchdog: NodeJS.Timeout | undefined;
    try {
      const {url} = await addPage(server, job, this.harness, RUN_WHEN_LOADED);
      const result = await new Promise<Outcomes | string>((resolve, reject) => {
        watchdog = setTimeout(resolve, JOB_TIME_LIMIT, 'The page gave no result.');
        answer(server, '/runner/result', resolve);
        session.visit(url).catch(reject);
      });
      if (typeof result === 'string') throw new Error(result);
      this.idle.push(session);
      return result;
    } catch (error) {
      await session.close();
      throw error;
    } finally {
      clearTimeout(watchdog);
      server.close();
    }
  }
}
