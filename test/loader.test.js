import fs from 'node:fs';
import {inProject, ROOT} from '../scripts/support/paths.ts';
import {startServer} from '../scripts/support/server.ts';
import {useBrowser} from './support/browser.js';
import {evaluate, Workspace} from './support/workspace.js';

/** One file of each kind, each needing the one before. They note their order in `ran`. */
const filesWith = (googJs) => ({
  'plain.js':
    "goog.provide('plain'); goog.require('goog.Uri'); globalThis.ran = [goog.Uri.parse('/plain').getPath()];",
  'module.js':
    "goog.module('mod'); goog.require('plain'); ran.push('module'); exports.word = 'es';",
  'es.js': `import * as goog from '${googJs}'; goog.declareModuleId('es'); ran.push(goog.require('mod').word); export const word = 'last';`,
  'last.js': "goog.module('last'); ran.push(goog.require('es').word);",
});
const depsUnder = (folder) => `goog.addDependency('${folder}/plain.js', ['plain'], ['goog.Uri']);
  goog.addDependency('${folder}/module.js', ['mod'], ['plain'], {module: 'goog'});
  goog.addDependency('${folder}/es.js', ['es'], ['mod', 'goog.js'], {module: 'es6'});
  goog.addDependency('${folder}/last.js', ['last'], ['es'], true);`;
const ALL = ['/plain', 'module', 'es', 'last'];
const BASE = '<script src="/closure/goog/base.js"></script>';
const DEPS = '<script src="/app/deps.js"></script>';

describe('the debug loader', () => {
  const open = useBrowser();
  let server;
  beforeAll(async () => {
    server = await startServer();
    const files = {...filesWith('/closure/goog/goog.js'), 'deps.js': depsUnder('../../app')};
    for (const [name, text] of Object.entries(files)) server.routes.set(`/app/${name}`, text);
  });
  afterAll(() => server.close());

  function openPage(html, policy = '') {
    server.routes.set('/page', (_request, response) =>
      response
        .writeHead(200, {'Content-Type': 'text/html', 'Content-Security-Policy': policy})
        .end(`<!doctype html>${html}`),
    );
    return open(`${server.origin}/page`);
  }
  const whenAllRan = async (page) =>
    (await page.waitForFunction('globalThis.ran?.length === 4 && ran')).jsonValue();

  it('has scripts and goog.modules ready for the next script tag, and ES modules later', async () => {
    const page = await openPage(
      `${BASE}${DEPS}<script>goog.require('last')</script><script>var early = [...ran]; goog.provide('meanwhile')</script>`,
    );
    expect([await whenAllRan(page), await page.evaluate('early'), page.errors]).toEqual([
      ALL,
      ALL.slice(0, 2),
      [],
    ]);
  });

  it('loads at once after the page has loaded, and leaves the page alone', async () => {
    const page = await openPage('<p>kept</p>');
    for (const url of ['/closure/goog/base.js', '/app/deps.js']) await page.addScriptTag({url});
    expect(await page.evaluate("goog.require('mod'), [...ran]")).toEqual(ALL.slice(0, 2));
    expect(
      await page.evaluate("new Promise((done) => goog.bootstrap(['last'], () => done(ran)))"),
    ).toEqual(ALL);
    expect(await page.textContent('p')).toBe('kept');
  });

  it('works under a nonce policy with Trusted Types and no eval', async () => {
    const html =
      `${BASE}${DEPS}<script>goog.bootstrap(['last'], () => console.log('loaded'))</script>`.replaceAll(
        '<script',
        '<script nonce="abc123"',
      );
    const page = await openPage(
      html,
      "script-src 'nonce-abc123'; require-trusted-types-for 'script'",
    );
    await page.evaluate("new Promise((done) => goog.bootstrap(['last'], done))");
    expect([await page.evaluate('ran'), page.errors]).toEqual([ALL, []]);
  });

  it('works where inline scripts are forbidden', async () => {
    server.routes.set('/start.js', "goog.bootstrap(['goog.array'], () => goog.require('last'));");
    const page = await openPage(
      `${BASE}${DEPS}<script src="/start.js"></script>`,
      "script-src 'self' 'unsafe-eval'",
    );
    expect(await whenAllRan(page)).toEqual(ALL);
  });

  it('asks for no deps.js under CLOSURE_NO_DEPS, and names what it cannot find', async () => {
    const page = await openPage(
      `<script>var CLOSURE_NO_DEPS = true</script>${BASE}${DEPS}<script>goog.require('mod')</script>`,
    );
    expect(page.requested).toEqual(['/page', '/closure/goog/base.js', '/app/deps.js']);
    expect(page.errors).toEqual([
      jasmine.stringContaining('could not find: goog.Uri (required by ../../app/plain.js)'),
    ]);
  });

  it('only logs a dropped member of a loaded module, in a joined script with no deps.js', () => {
    const base = fs.readFileSync(inProject('closure/goog/base.js'), 'utf8');
    const module = `goog.loadModule("goog.module('joined')");`;
    const realm = evaluate(
      'console.error = console.log',
      base,
      module,
      "goog.require('joined.Dropped')",
    );
    expect(realm.logged).toEqual(['goog.require could not find: joined.Dropped']);
    expect(() => realm.goog.require('other')).toThrow();
  });

  it('loads every kind of file in a worker', async () => {
    server.routes.set(
      '/worker.js',
      `var CLOSURE_BASE_PATH = '/closure/goog/';
      importScripts('/closure/goog/bootstrap/webworkers.js', '/closure/goog/base.js', '/app/deps.js');
      goog.bootstrap(['last', 'goog.Promise', 'goog.userAgent'], () => goog.Promise.resolve(ran).then((value) => postMessage(value)));`,
    );
    const page = await openPage('');
    expect(
      await page.evaluate(
        "new Promise((done, fail) => Object.assign(new Worker('/worker.js'), {onmessage: ({data}) => done(data), onerror: ({message}) => fail(message)}))",
      ),
    ).toEqual(ALL);
  });

  it('loads every kind of file in Node', async () => {
    const workspace = new Workspace({
      ...filesWith(inProject('closure/goog/goog.js')),
      'package.json': '{"type": "module"}',
    });
    const script = `require(${JSON.stringify(ROOT)});${depsUnder(workspace.folder)} goog.bootstrap(['last'], () => console.log(JSON.stringify(ran)));`;
    expect(
      (await workspace.run(process.execPath, '--input-type=commonjs', '-e', script)).stdout,
    ).toBe(`${JSON.stringify(ALL)}\n`);
  });

  it("has what ClojureScript's tools use and replace", async () => {
    const page = await openPage(`${BASE}${DEPS}`);
    const observed = await page.evaluate(() => {
      const calls = [];
      const path = goog.debugLoader_.getPathFromDeps_('mod');
      goog.require('mod');
      goog.isProvided_ = (name) => calls.push(name) && false;
      goog.exportPath_ = (...args) => calls.push(args[0]);
      goog.provide('plain');
      return [
        calls,
        goog.debugLoader_.written_[path],
        goog.debugLoader_.dependencies_[path].loadFlags,
        goog.module.getInternal_('mod'),
        goog.isInModuleLoader_(),
      ];
    });
    expect(observed).toEqual([['plain', 'plain'], true, {module: 'goog'}, {word: 'es'}, false]);
    expect(fs.readFileSync(inProject('closure/goog/base.js'), 'utf8')).toMatch(
      /^goog\.global =[^]*\/\*\*/m,
    );
    const lines = fs
      .readFileSync(inProject('closure/goog/deps.js'), 'utf8')
      .trim()
      .split('\n')
      .slice(1);
    expect(
      lines.filter(
        (line) => !/^goog\.addDependency\('[^']+', \[[^\]"]*\], \[[^\]"]*\], \{.*\}\);$/.test(line),
      ),
    ).toEqual([]);
  });
});
