import fs from 'node:fs';
import {inProject} from '../scripts/support/paths.ts';
import {useBrowser} from './support/browser.js';
import {Workspace} from './support/workspace.js';

const PAGES = inProject('examples/gallery/src/pages');

/** What axe objects to in attributes that the original sets, and that ours therefore keeps. */
const KEPT = {
  editor: ['aria-valid-attr-value: goog-inline-block'],
  pickers: ['aria-hidden-focus: goog-dimension-picker'],
  trees: [
    'aria-allowed-attr: goog-tree-root',
    'aria-valid-attr-value: goog-tree-root',
    'label-content-name-mismatch: goog-tree-item',
  ],
};

describe('examples/gallery', () => {
  const open = useBrowser();
  let server;
  beforeAll(async () => {
    const workspace = new Workspace();
    fs.cpSync(inProject('examples/gallery'), workspace.folder, {recursive: true});
    server = await workspace.serve('--no-fallback --root .');
  });
  afterAll(() => server.stop());

  it('shows every page beside its code, with no error and no serious violation of ours', async () => {
    const page = await open(server.origin);
    await page.addScriptTag({path: inProject('node_modules/axe-core/axe.min.js')});
    for (const file of fs.readdirSync(PAGES).filter((name) => name.endsWith('.js'))) {
      const name = file.replace('.js', '');
      await page.click(`nav [href="#${name}"]`);
      await page.waitForSelector(`[id="gallery.pages.${name}"] section`);
      expect(await page.textContent('code')).toBe(fs.readFileSync(`${PAGES}/${file}`, 'utf8'));
      // The frame is the same for all, and slow to check.
      const scope = name === 'buttons' ? 'html' : '#stages';
      const {violations} = await page.evaluate(
        `axe.run('${scope}', {resultTypes: ['violations']})`,
      );
      const serious = violations
        .filter(({impact}) => ['serious', 'critical'].includes(impact))
        .flatMap(({id, nodes}) =>
          nodes.map(({html}) => `${id}: ${/^<[^>]* class="([\w-]+)/.exec(html)?.[1] ?? html}`),
        );
      expect(serious)
        .withContext(name)
        .toEqual(KEPT[name] ?? []);
    }
    expect(page.errors).toEqual([]);
  });

  it('switches theme, direction and locale', async () => {
    const page = await open(`${server.origin}/#dates`);
    const background = () =>
      page.$eval('.goog-date-picker', (picker) => getComputedStyle(picker).backgroundColor);
    await page.waitForSelector('.goog-date-picker');
    await page.selectOption('[name=theme]', 'dark');
    expect(await background()).toBe('rgb(27, 30, 36)');
    await page.selectOption('[name=theme]', 'classic');
    expect(await background()).toBe('rgb(195, 217, 255)');

    await page.selectOption('[name=locale]', 'he');
    await page.waitForSelector('[dir=rtl] .goog-date-picker-wday:text("שבת")');
    expect(await background()).toBe('rgb(195, 217, 255)');
    expect(page.errors).toEqual([]);
  });
});
