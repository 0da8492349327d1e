// Files of an older Closure Library on top of ours.
import {useBrowser} from './support/browser.js';
import {OLDER_COPY} from './support/older-copy.js';
import {Workspace} from './support/workspace.js';

describe('with an older Closure Library as the fallback,', () => {
  const open = useBrowser();
  let workspace, server;
  beforeAll(async () => {
    workspace = new Workspace({
      ...OLDER_COPY,
      'src/app.js':
        "goog.module('app'); const Banner = goog.require('goog.retired.Banner'); new Banner().render();",
      'uncompiled.html': `<!doctype html><body><script src="/closure/goog/base.js"></script><script>goog.require('app')</script>`,
      'compiled.html': '<!doctype html><body><script src="app.txt.js"></script>',
    });
    workspace.report = (
      await workspace.succeed('compile -r src -n app -W VERBOSE -o app.txt.js')
    ).stderr;
    server = await workspace.serve(
      '--root . --exclude app.txt.js --fallback node_modules/google-closure-library',
    );
  });
  afterAll(() => server.stop());

  it('says so once, and compiles with no warning', () => {
    expect(workspace.report.match(/1 file .* from the original Closure Library/g)).toHaveSize(1);
    expect(workspace.report).not.toMatch(/WARNING|ERROR/);
  });

  for (const name of ['uncompiled', 'compiled']) {
    it(`a widget that only it has works in ${name}.html`, async () => {
      const page = await open(`${server.origin}/${name}.html`);
      expect([await page.textContent('h1'), page.errors]).toEqual(['glad', []]);
    });
  }
});
