// Soy's own runtime, from the closure-templates package, rendering a template on this library alone.
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {inProject} from '../scripts/support/paths.ts';
import {startServer} from '../scripts/support/server.ts';
import {useBrowser} from './support/browser.js';
import './support/time-limit.js';
import {Workspace} from './support/workspace.js';

const RUNTIME = createRequire(import.meta.url).resolve('closure-templates/soyutils_usegoog.js');
const SOURCES = [RUNTIME, inProject('test/programs/soy.js')];

const NAME = '\u05e9\u05dc\u05d5\u05dd';
const RENDERED =
  `&lt;text&gt;<div dir="rtl" title="${NAME} &quot;&amp;"><span dir="rtl">${NAME} "&amp;</span>\u200e` +
  '<a href="/a%20b?c&amp;d"></a><a href="tel:1"></a><p>abcd<wbr>ef<br>&lt;b&gt;</p>&lt;end&gt;</div>';

describe("Soy's runtime", () => {
  const open = useBrowser();
  let server;
  beforeAll(async () => (server = await startServer()));
  afterAll(() => server.close());

  const reclosure = (line) => new Workspace().succeed(`${line} --no-fallback`, ...SOURCES);

  /** Serves `script` as /built.js, and expects a page with this head to render the card. */
  async function expectCard(script, head = '<script src="/built.js"></script>') {
    server.routes.set('/built.js', script).set('/page', `<!doctype html>${head}<body>`);
    const page = await open(`${server.origin}/page`);
    await page.evaluate('renderCard()');
    expect(await page.innerHTML('body')).toBe(RENDERED);
    expect(page.errors).toEqual([]);
    return page;
  }

  it('renders through deps.js', async () => {
    const {stdout} = await new Workspace().succeed(
      'deps --no-fallback',
      ...['--path_with_depspath', `${RUNTIME} ../../soyutils.js`],
      ...['--path_with_depspath', `${SOURCES[1]} ../../test/programs/soy.js`],
    );
    server.routes.set('/soyutils.js', fs.readFileSync(RUNTIME, 'utf8'));
    const page = await expectCard(
      stdout,
      `<script src="/closure/goog/base.js"></script><script src="/built.js"></script>
      <script>goog.require('programs.soy');</script>`,
    );
    expect(page.requested).toContain('/closure/goog/soy/renderer.js');
  });

  it('renders as one script', async () => {
    const {stdout} = await reclosure('bundle --namespace programs.soy --output_mode script');
    const page = await expectCard(stdout);
    expect(page.requested.filter((file) => file.endsWith('.js'))).toEqual(['/built.js']);
  });

  it('renders after ADVANCED compilation, with no warning about the library', async () => {
    const {stdout, stderr} = await reclosure(
      'compile --namespace programs.soy --warning_level VERBOSE',
    );
    const blamed = [...stderr.matchAll(/^(.+?):\d+:\d+: (?:WARNING|ERROR)/gm)].map(([, file]) =>
      path.basename(file),
    );
    // The runtime's annotations are from 2014, so it has warnings of its own.
    expect([...new Set(blamed)]).toEqual(['soyutils_usegoog.js']);
    await expectCard(stdout);
  });
});
