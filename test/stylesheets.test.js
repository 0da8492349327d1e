import fs from 'node:fs';
import path from 'node:path';
import esbuild from 'esbuild';
import {globSync} from 'tinyglobby';
import {withPictures} from '../build/steps/looks.ts';
import {inProject} from '../scripts/support/paths.ts';
import {useBrowser} from './support/browser.js';
import {Workspace} from './support/workspace.js';

const OURS = inProject('closure/goog');
const ORIGINAL = inProject('node_modules/google-closure-library/closure/goog');
const filesIn = (cwd, pattern) => globSync(pattern, {cwd}).sort();
const read = (root, file) => fs.readFileSync(path.join(root, file), 'utf8');

const SHEETS = filesIn(ORIGINAL, '{css,testing}/**/*.css');
const IMAGES = filesIn(ORIGINAL, 'images/**/*.{gif,jpg,png}');

/**
 * Runs in the page. Makes markup for each selector of the first stylesheet, and tells in what it
 * differs under the second.
 */
function compareInPage(texts) {
  const STATE =
    /-(active|checked|collapse-\w+|disabled|focused|highlight|hover|open|rtl|selected|sm|unchecked|undetermined)$/;
  const FOR_OLD_BROWSERS = /\* html|:first-child \+ html|-ie-|-noalpha/;
  // Images and focus rings are ours, and take no room.
  const COMPARED =
    /^(margin|padding|border-\w+-(width|color)|border-.*radius|top|right|bottom|left|width|height|min-|max-|display|position|z-index|overflow|font|line-height|text-decoration-line|vertical-align|white-space|cursor|opacity|visibility|color$|background-color)/;
  const sheets = texts.map((text) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text.replace(/url\(\/\/.*?\)/g, 'none'));
    return sheet;
  });

  function sample(selector) {
    const root = Object.assign(document.createElement('div'), {title: selector});
    root.style.cssText = 'position: relative; contain: strict; width: 600px; height: 400px';
    let parent = root;
    for (const part of selector.replace(/::?[a-z]+/g, '').split(/ (?:\+ )?/)) {
      const element = document.createElement(/^[a-z]+/.exec(part)?.[0] ?? 'div');
      for (const [, name] of part.matchAll(/\.([\w-]+)/g))
        element.classList.add(name, name.replace(STATE, ''));
      element.id = /#([\w-]+)/.exec(part)?.[1] ?? '';
      element.append('Text');
      parent = parent.appendChild(element);
    }
    return root;
  }

  function measure(element) {
    const style = getComputedStyle(element);
    const {x, y, width, height} = element.getBoundingClientRect();
    const isUnseen = (name) =>
      /^border.*color/.test(name) &&
      style.getPropertyValue(name.replace('color', 'width')) === '0px';
    const properties = names.map((name) => [
      name,
      isUnseen(name) ? '' : style.getPropertyValue(name).toLowerCase(),
    ]);
    return [['box', [x, y, width, height].join()], ...properties];
  }

  const names = [...getComputedStyle(document.body)].filter(
    (name) => COMPARED.test(name) && !/-(block|inline|start|end)\b/.test(name),
  );
  const selectors = [...sheets[0].cssRules].flatMap(({selectorText}) => selectorText.split(', '));
  // One element has both classes, so the order of their rules matters.
  selectors.push('.goog-char-picker-grid.goog-char-picker-recents');
  document.body.replaceChildren(
    ...[...new Set(selectors)].filter((one) => !FOR_OLD_BROWSERS.test(one)).map(sample),
  );
  const elements = [...document.querySelectorAll('[title] *')];
  const [wanted, got] = sheets.map((sheet) => {
    document.adoptedStyleSheets = [sheet];
    return elements.map(measure);
  });
  const differences = elements.flatMap((element, at) =>
    wanted[at].flatMap(([name, value], index) => {
      const other = got[at][index][1];
      return other === value
        ? []
        : `${element.closest('[title]').title} { ${name}: ${other}, not ${value} }`;
    }),
  );
  return {count: elements.length, differences};
}

describe('the stylesheets and images', () => {
  const open = useBrowser();
  let server;
  beforeAll(async () => {
    const blank = '<!doctype html><html lang="en"><title>Blank</title><body>';
    server = await new Workspace({'index.html': blank}).serve('--no-fallback --root .');
  });
  afterAll(() => server.stop());

  it('are at every path of the original, with its @provide and @require', () => {
    const declared = (root) =>
      SHEETS.map((file) => [file, read(root, file).match(/^@(provide|require) .*/gm)]);
    expect(declared(OURS)).toEqual(declared(ORIGINAL));
    expect(filesIn(OURS, 'images/**')).toEqual(IMAGES);
  });

  it('are served, each image with the size of the original', async () => {
    const page = await open(server.origin);
    const sizesOf = (urls) =>
      Promise.all(
        urls.map(async (src) => {
          const image = Object.assign(new Image(), {src});
          await image.decode();
          return `${image.width}x${image.height}`;
        }),
      );
    const originals = IMAGES.map(
      (file) => `data:;base64,${fs.readFileSync(path.join(ORIGINAL, file), 'base64')}`,
    );
    expect(
      await page.evaluate(
        sizesOf,
        IMAGES.map((file) => `/closure/goog/${file}`),
      ),
    ).toEqual(await page.evaluate(sizesOf, originals));
  });

  it('name only stylesheets that exist, and images that they hold', async () => {
    const images = [];
    for (const file of filesIn(OURS, '**/*.css')) {
      for (const [, isImport, , url] of read(OURS, file).matchAll(
        /(@import )?url\((['"]?)(.*?)\2\)/g,
      )) {
        if (isImport)
          expect(fs.existsSync(path.join(OURS, file, '..', url)))
            .withContext(url)
            .toBeTrue();
        else images.push(url);
      }
    }
    expect(images.filter((url) => !url.startsWith('data:image/svg+xml,'))).toEqual([]);
    const page = await open(server.origin);
    const decodeAll = (urls) =>
      Promise.all(urls.map((src) => Object.assign(new Image(), {src}).decode()));
    expect((await page.evaluate(decodeAll, images)).length).toBeGreaterThan(20);
  });

  it("use no newer syntax than Closure Stylesheets reads, at the original's paths", () => {
    const NEWER =
      /^ +[\w-]*(-inline|-block|inset|-(start|end)-radius)[\w-]*:|:(dir|is|where|has)\(|^ +[^/ ].*\{$/m;
    expect(SHEETS.filter((file) => NEWER.test(read(OURS, file)))).toEqual([]);
  });

  it('can be imported by a program that is bundled', async () => {
    const {outputFiles, warnings} = await esbuild.build({
      stdin: {
        contents: "import 'reclosure/css/all.css'; import 'reclosure/css/modern.css';",
        resolveDir: inProject(),
      },
      bundle: true,
      write: false,
      outdir: 'out',
    });
    expect(warnings).toEqual([]);
    const {text} = outputFiles.find(({path}) => path.endsWith('.css'));
    for (const part of ['.goog-menuitem', 'margin-inline-start', '--goog-accent:'])
      expect(text).toContain(part);
  });

  it('refuse a picture that does not exist', () => {
    expect(() => withPictures('a.css', "a {\n  background: url('picture:tock');\n}")).toThrowError(
      'a.css:2: src/images has no picture named tock.',
    );
  });

  it("give the markup of each of the original's selectors the same boxes, fonts and colours", async () => {
    const page = await open(server.origin);
    let compared = 0;
    for (const file of SHEETS) {
      const texts = [ORIGINAL, OURS].map((root) => read(root, 'css/common.css') + read(root, file));
      const {count, differences} = await page.evaluate(compareInPage, texts);
      expect(differences.join('\n')).withContext(file).toBe('');
      compared += count;
    }
    expect(compared).toBeGreaterThan(700);
  });

  it('mirror a layout right to left', async () => {
    const page = await open(server.origin);
    await page.addStyleTag({url: '/closure/goog/css/all.css'});
    const [ltr, rtl] = await page.evaluate(() => {
      document.body.innerHTML = `
        <div class="goog-tab-bar goog-tab-bar-top"><div class="goog-tab goog-tab-selected">A</div><div class="goog-tab">B</div></div>
        <div class="goog-tab-bar goog-tab-bar-start"><div class="goog-tab goog-tab-selected">A</div><div class="goog-tab">B</div></div>
        <div class="modal-dialog-title"><span class="modal-dialog-title-close"></span></div>
        <span class="goog-checkbox"></span>
        <div class="goog-inline-block goog-flat-menu-button"><div class="goog-inline-block goog-flat-menu-button-caption">A</div><div class="goog-flat-menu-button-dropdown">&nbsp;</div></div>`;
      return ['ltr', 'rtl'].map((dir) => {
        document.dir = dir;
        return [...document.body.querySelectorAll('*')].map((element) => {
          const {left, right} = element.getBoundingClientRect();
          return Math.round(dir === 'ltr' ? left : innerWidth - right);
        });
      });
    });
    expect(rtl).toEqual(ltr);
  });

  describe('of the current look', () => {
    /** The colours of custom properties, as [red, green, blue]. */
    async function colorsIn(colorScheme, forced, names) {
      const page = await open(server.origin);
      await page.emulateMedia({colorScheme});
      await page.addStyleTag({url: '/closure/goog/css/modern.css'});
      return page.evaluate(
        ([forced, names]) => {
          if (forced) document.documentElement.dataset.googTheme = forced;
          const colorOf = (name) => {
            document.body.style.color = `var(--goog-${name})`;
            return getComputedStyle(document.body).color.match(/\d+/g).map(Number);
          };
          return Object.fromEntries(names.map((name) => [name, colorOf(name)]));
        },
        [forced, names],
      );
    }

    /** WCAG 2.2, "relative luminance". */
    function luminance(color) {
      const [r, g, b] = color
        .map((c) => c / 255)
        .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
      return 0.2126 * r + 0.7152 * g + 0.0722 * b;
    }

    const GROUNDS = ['surface', 'panel', 'button', 'hover', 'pressed', 'selected'];
    const PAIRS = [
      ...['text', 'text-muted', 'link', 'danger'].flatMap((text) =>
        GROUNDS.map((ground) => [text, ground, 4.5]),
      ),
      ...['accent', 'link', 'text'].map((ground) => ['on-accent', ground, 4.5]),
      ...['border', 'accent', 'focus'].flatMap((line) => [
        [line, 'surface', 3],
        [line, 'panel', 3],
      ]),
    ];

    for (const [preferred, forced] of [['light'], ['dark'], ['light', 'dark'], ['dark', 'light']]) {
      it(`have enough contrast where ${preferred} is preferred and ${forced ?? 'nothing'} forced`, async () => {
        const colors = await colorsIn(
          preferred,
          forced,
          PAIRS.flatMap((pair) => pair.slice(0, 2)),
        );
        expect(luminance(colors.surface) > 0.5 ? 'light' : 'dark').toBe(forced ?? preferred);
        const faint = PAIRS.filter(([one, other, least]) => {
          const [a, b] = [one, other].map((name) => luminance(colors[name]) + 0.05);
          return Math.max(a / b, b / a) < least;
        });
        expect(faint).toEqual([]);
      });
    }

    it('define every custom property that a stylesheet reads', () => {
      const all = filesIn(OURS, '**/*.css')
        .map((file) => read(OURS, file))
        .join();
      const defined = read(OURS, 'css/modern/colors.css').match(/--goog-[\w-]+(?=:)/g);
      expect(new Set(all.match(/(?<=var\(\s*)--[\w-]+/g))).toEqual(new Set(defined));
    });
  });
});
