// The original's files on top of ours.
import {useBrowser} from './support/browser.js';
import {Workspace} from './support/workspace.js';

const WIDGETS = `goog.module('widgets');
const Component = goog.require('goog.ui.Component');
const Dragger = goog.require('goog.fx.Dragger');
const Menu = goog.require('goog.ui.Menu');
const MenuItem = goog.require('goog.ui.MenuItem');
const dom = goog.require('goog.dom');

class Box extends Component {
  /** @override */
  createDom() {
    this.setElementInternal(dom.createDom('div', {'id': 'box', 'style': 'position: absolute; left: 100px; top: 200px'}, 'Drag me'));
  }
}
const box = new Box();
box.render();
new Dragger(box.getElement());

const menu = new Menu();
for (const caption of ['Tea', 'Coffee']) menu.addChild(new MenuItem(caption), true);
menu.listen(Component.EventType.ACTION, (event) => {
  document.title = event.target.getCaption();
  menu.dispose();
});
menu.render();`;

const UNIT_TESTS = `goog.module('unitTests');
const GoogPromise = goog.require('goog.Promise');
const MockClock = goog.require('goog.testing.MockClock');
const StructsMap = goog.require('goog.structs.Map');
const Timer = goog.require('goog.Timer');
const testSuite = goog.require('goog.testing.testSuite');
goog.require('goog.testing.jsunit');
testSuite({
  testClock() {
    const clock = new MockClock(true);
    const seen = [];
    Timer.callOnce(() => seen.push(goog.now()), 5000);
    GoogPromise.resolve('settled').then((value) => seen.push(value));
    clock.tick(5000);
    clock.dispose();
    assertArrayEquals(['settled', 5000], seen);
  },
  testCollections() {
    assertObjectEquals(new StructsMap('a', 1), new StructsMap('a', 1));
    assertObjectNotEquals(new StructsMap('a', 1), new StructsMap('a', 2));
  },
});`;

const pageFor = (name) =>
  `<!doctype html><body><script src="/closure/goog/base.js"></script><script>goog.require('${name}')</script>`;

describe('with the original as the fallback,', () => {
  const open = useBrowser();
  let workspace, server;
  beforeAll(async () => {
    workspace = new Workspace({
      'src/widgets.js': WIDGETS,
      'src/tests.js': UNIT_TESTS,
      'widgets.html': pageFor('widgets'),
      'tests.html': pageFor('unitTests'),
      'compiled.html': '<!doctype html><body><script src="app.txt.js"></script>',
    });
    workspace.report = (
      await workspace.succeed('compile -r src -n widgets -W VERBOSE -o app.txt.js')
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

  for (const name of ['widgets', 'compiled']) {
    it(`goog.ui.Component, goog.ui.Menu and goog.fx.Dragger work in ${name}.html`, async () => {
      const page = await open(`${server.origin}/${name}.html`);
      await page.click('text=Coffee');
      expect([await page.title(), await page.locator('.goog-menu').count()]).toEqual(['Coffee', 0]);
      await page.mouse.move(105, 205);
      await page.mouse.down();
      await page.mouse.move(135, 245);
      await page.mouse.up();
      expect([await page.locator('#box').boundingBox(), page.errors]).toEqual([
        jasmine.objectContaining({x: 130, y: 240}),
        [],
      ]);
    });
  }

  it('goog.testing.jsunit runs tests with a MockClock', async () => {
    const page = await open(`${server.origin}/tests.html`);
    await page.waitForFunction('globalThis.G_testRunner?.isFinished()');
    expect(await page.evaluate('G_testRunner.getReport()')).toContain('2 passed, 0 failed');
  });
});
