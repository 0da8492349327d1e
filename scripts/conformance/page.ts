/** The page that runs a job, and its server. They are the same for every browser. */
import fs from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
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
import {isOfBase, type Job} from './plan.js';
import {inSuite} from './specs.js';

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

/** A server with what each `*.routes.js` of the suite exports. */
export async function serveSuite(suite: string): Promise<TestServer> {
  const modules = (await Promise.all(
    inSuite('**/*.routes.js', suite).map(
      (file) => import(pathToFileURL(path.join(suite, file)).href),
    ),
  )) as Array<{routes?: Record<string, Handler | string>; upgrades?: Record<string, Upgrader>}>;
  const server = await startServer();
  for (const {routes = {}, upgrades = {}} of modules) {
    for (const entry of Object.entries(routes)) server.routes.set(...entry);
    for (const entry of Object.entries(upgrades)) server.upgrades.set(...entry);
  }
  return server;
}

/** Adds a page with Jasmine, the job's library and the harness, but not yet its specs. `prelude` runs first. */
export async function addPage(
  server: TestServer,
  job: Job,
  harness: string,
  prelude = '',
): Promise<{url: string; sources?: Map<string, string>}> {
  const {tags, sources} = await libraryOf(job, server);
  const head = [
    inline(NOTE_ERRORS + prelude),
    linked(JASMINE),
    ...tags,
    inline(NO_AUTO_RUN),
    linked('/harness.js'),
  ].join('');
  server.routes
    .set('/harness.js', harness)
    .set(
      '/specs.html',
      `<!doctype html><html><head><title>Specs</title>${head}</head><body></body></html>`,
    );
  return {url: `${server.origin}/specs.html`, sources};
}
