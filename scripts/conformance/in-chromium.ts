/** Runs jobs in one Chromium, each in a new document from a server of its own. */
import fs from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import type {Browser} from 'playwright-core';
import {launchChromium} from '../support/chromium.js';
import {JAR_TREE} from '../../build/project.js';
import {inProject} from '../support/paths.js';
import {startServer, type Handler, type TestServer, type Upgrader} from '../support/server.js';
import {
  afterEsbuild,
  bothLibraries,
  bundleScripts,
  inOneScript,
  throughLoader,
} from './libraries.js';
import {isOfBase, JOB_TIME_LIMIT, specScript, type Job, type Outcomes} from './plan.js';
import {inSuite} from './specs.js';
import {Tab} from './tab.js';
import {CallRecord} from './unspecified.js';

const JASMINE = '/node_modules/jasmine-core/lib/jasmine-core/jasmine.js';
const BASE = 'closure/goog/base.js';
/** Fills `loadErrors` with what is thrown, and the scripts that are missing, until the page has loaded. */
const NOTE_ERRORS = `var loadErrors = [];
addEventListener('error', ({error, target}) => {
  if (document.readyState !== 'complete') loadErrors.push(error?.stack ?? error ?? 'no ' + target.src);
}, true);`;

/** goog.testing.jsunit would look for tests of its own, and take Jasmine's errors. */
const NO_AUTO_RUN = 'onload = onerror = null;';

const inline = (code: string) => `<script>${code}</script>`;
const linked = (url: string) => `<script src="${url}"></script>`;

/** The tags that load a job's library, and the text of each of our uncompiled files by its URL. */
async function libraryOf(
  job: Job,
  server: TestServer,
): Promise<{tags: string[]; sources?: Map<string, string>}> {
  const served = (code: string) => (server.routes.set('/library.js', code), linked('/library.js'));
  if (job.target === 'bundle') return {tags: bundleScripts(job).map((file) => linked(`/${file}`))};
  if (job.target === 'differential') return {tags: [served(bothLibraries(job))]};
  if (job.target === 'esm') return {tags: [served(await afterEsbuild(job))]};

  const base =
    job.target === 'original'
      ? [
          inline("var CLOSURE_UNCOMPILED_DEFINES = {'goog.ENABLE_DEBUG_LOADER': true};"),
          linked(`/original/${BASE}`),
        ]
      : [linked(job.target === 'jar' ? `/${JAR_TREE}/${BASE}` : `/${BASE}`)];
  const sources = new Map([[`${server.origin}/${BASE}`, fs.readFileSync(inProject(BASE), 'utf8')]]);
  if (job.specs.some(isOfBase))
    return {tags: [...base, ...throughLoader(job).map(inline)], sources};
  const files = inOneScript(job);
  return {
    tags: [inline('var CLOSURE_NO_DEPS = true;'), ...base, served(files.script)],
    sources: new Map([...sources, ...files.sources]),
  };
}

export class Chromium {
  /** What the specs have called in the uncompiled library. */
  private readonly calls = new CallRecord();
  private readonly idle: Tab[] = [];
  private readonly routeFiles: string[];

  private constructor(
    private readonly browser: Browser,
    private readonly harness: string,
    suite: string,
  ) {
    this.routeFiles = inSuite('**/*.routes.js', suite).map((file) => path.join(suite, file));
  }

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

  /** A server with what each `*.routes.js` of the suite exports. */
  private async serve(): Promise<TestServer> {
    const modules = (await Promise.all(
      this.routeFiles.map((file) => import(pathToFileURL(file).href)),
    )) as Array<{routes?: Record<string, Handler | string>; upgrades?: Record<string, Upgrader>}>;
    const server = await startServer();
    for (const {routes = {}, upgrades = {}} of modules) {
      for (const entry of Object.entries(routes)) server.routes.set(...entry);
      for (const entry of Object.entries(upgrades)) server.upgrades.set(...entry);
    }
    return server;
  }

  /** Loads a job into `tab`, and gives the sources of its library. */
  private async load(job: Job, tab: Tab, server: TestServer) {
    const {tags, sources} = await libraryOf(job, server);
    const head = [
      inline(NOTE_ERRORS),
      linked(JASMINE),
      ...tags,
      inline(NO_AUTO_RUN),
      linked('/harness.js'),
    ].join('');
    server.routes
      .set('/harness.js', this.harness)
      .set(
        '/specs.html',
        `<!doctype html><html><head><title>Specs</title>${head}</head><body></body></html>`,
      );
    await tab.visit(`${server.origin}/specs.html`);
    const errors = await tab.page.evaluate<string[]>('loadErrors');
    if (errors.length) throw new Error(`While loading: ${errors.join('\n')}`);
    // The last statement keeps Playwright from sending back a suite.
    await tab.page.evaluate(`${specScript(job)}\n//# sourceURL=specs.js\nundefined`);
    return sources;
  }

  private async evaluate<T>(job: Job, expression: string): Promise<T> {
    const server = await this.serve();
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
