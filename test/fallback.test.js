// The original's files on top of ours.
import {useBrowser} from './support/browser.js';
import {Workspace} from './support/workspace.js';

const EDITOR = `goog.module('editor');
const BasicTextFormatter = goog.require('goog.editor.plugins.BasicTextFormatter');
const ContentEditableField = goog.require('goog.editor.ContentEditableField');
const dom = goog.require('goog.dom');

document.body.appendChild(dom.createDom('div', {'id': 'text'}));
const field = new ContentEditableField('text');
field.registerPlugin(new BasicTextFormatter());
field.makeEditable();
field.listen('blur', () => {
  document.title = field.getCleanContents();
});`;

describe('with the original as the fallback,', () => {
  const open = useBrowser();
  let workspace, server;
  beforeAll(async () => {
    workspace = new Workspace({
      'src/editor.js': EDITOR,
      'uncompiled.html': `<!doctype html><body><script src="/closure/goog/base.js"></script><script>goog.require('editor')</script>`,
      'compiled.html': '<!doctype html><body><script src="app.txt.js"></script>',
    });
    workspace.report = (
      await workspace.succeed('compile -r src -n editor -W VERBOSE -o app.txt.js')
    ).stderr;
    server = await workspace.serve('--root . --exclude app.txt.js');
  });
  afterAll(() => server.stop());

  it('says so once, and compiles with no warning from our files', () => {
    expect(workspace.report.match(/from the original Closure Library/g)).toHaveSize(1);
    expect(
      workspace.report
        .match(/^\S.*(WARNING|ERROR) - .*/gm)
        ?.filter((line) => !line.includes('google-closure-library')) ?? [],
    ).toEqual([]);
  });

  for (const name of ['uncompiled', 'compiled']) {
    it(`its editor works in ${name}.html`, async () => {
      const page = await open(`${server.origin}/${name}.html`);
      await page.click('#text');
      await page.keyboard.type('a');
      await page.keyboard.press('Control+b');
      await page.keyboard.type('b');
      await page.locator('#text').blur();
      expect([await page.title(), page.errors]).toEqual(['a<b>b</b>', []]);
    });
  }
});
