// Widgets in a compiled app: with renamed classes and a translation, in a page with a strict policy.
import path from 'node:path';
import {compileAgainst, PRODUCTION} from '../scripts/support/compile.ts';
import {ORIGINAL, ROOT} from '../scripts/support/paths.ts';
import {startServer} from '../scripts/support/server.ts';
import {useBrowser} from './support/browser.js';
import {Workspace} from './support/workspace.js';

const NONCE = 'c2FmZQ==';
const POLICY = `script-src 'nonce-${NONCE}'; style-src 'nonce-${NONCE}'; require-trusted-types-for 'script'; trusted-types goog#html`;
const HOSTILE = '<img src=x onerror=alert(1)>';
const GERMAN = {All: 'Alle', None: 'Keine', Yes: 'Ja', No: 'Nein', Cancel: 'Abbrechen'};

/** Each part of a class name becomes its upper case, so one that escaped renaming stands out. */
const PARTS =
  `accel active arrow bg bottom button buttons buttonset caption checkbox checked close collapse
  container content control custom default dialog disabled draggable dropdown filter filterobsmenuitem focused fully goog
  highlight horizontal hover inline block inner box left menu menubar menuheader menuitem menuseparator mnemonic modal modalpopup
  open option outer partially right rtl select selected selectionmenubutton separator submenu text title toggle
  tristatemenuitem vertical`.split(/\s+/);
const RENAMING = Object.fromEntries(PARTS.map((part) => [part, part.toUpperCase()]));

const NAMES =
  `Button CheckBoxMenuItem Control ControlRenderer CustomButton Dialog FilteredMenu MenuHeader MenuItem
  MenuSeparator Option Select SelectionMenuButton SubMenu ToggleButton TriStateMenuItem decorate menuBar`.split(
    /\s+/,
  );

const APP = `goog.module('app');
${NAMES.map((name) => `const ${name} = goog.require('goog.ui.${name}');`).join('\n')}

const TEXT = '${HOSTILE}';
const show = (/** ? */ widget) => (widget.render(), widget);

window['sharesRenderers'] = new Control().getRenderer() === ControlRenderer.getInstance();
show(new Button(TEXT)).setTooltip(TEXT);
show(new CustomButton(TEXT)).setCollapsed(3);
show(new ToggleButton(TEXT)).setChecked(true);
show(menuBar.create());
show(new SelectionMenuButton()).setOpen(true);

const select = new Select(TEXT);
select.addItem(new Option(TEXT));
show(select).setSelectedIndex(0);

const dialog = new Dialog();
dialog.setTitle(TEXT);
dialog.setTextContent(TEXT);
dialog.setButtonSet(Dialog.ButtonSet.createYesNoCancel());
dialog.setVisible(true);

const menu = new FilteredMenu();
const more = new SubMenu(TEXT);
const partly = new TriStateMenuItem(TEXT);
more.addItem(new MenuItem(TEXT));
[more, partly, new MenuHeader(TEXT), new MenuSeparator(), new CheckBoxMenuItem(TEXT)].forEach((item) => menu.addChild(item, true));
menu.setFilterLabel(TEXT);
show(menu).setFilter('<img');
partly.setCheckedState(TriStateMenuItem.State.PARTIALLY_CHECKED);
menu.highlightFirst();
more.showSubMenu();

window['decoratedValue'] = /** @type {!Select} */ (decorate(document.getElementById('written'))).getValue();
`;

/** A translation for the ids that the messages have in the original's files. */
async function translationForOriginal(workspace) {
  const files = ['dialog', 'selectionmenubutton'].map((name) =>
    path.join(ORIGINAL, `closure/goog/ui/${name}.js`),
  );
  const {stdout} = await workspace.succeed('messages', ...files);
  const messages = stdout
    .replace(/<source>.*?<\/source>/g, '')
    .matchAll(/<msg id="(\d+)"[^>]*>(.*?)<\/msg>/g);
  const lines = [...messages].map(
    ([, id, text]) => `<translation id="${id}">${GERMAN[text] ?? text}</translation>`,
  );
  return `<translationbundle lang="de">${lines.join('')}</translationbundle>`;
}

describe('widgets in a compiled app', () => {
  const open = useBrowser();
  let server, page;

  beforeAll(async () => {
    const workspace = new Workspace({
      'app.js': APP,
      'renaming.js': `goog.provide('renaming');\ngoog.setCssNameMapping(${JSON.stringify(RENAMING)}, 'BY_PART');`,
    });
    workspace.write({'de.xtb': await translationForOriginal(workspace)});
    const {code, warnings} = await compileAgainst(
      ROOT,
      ['renaming.js', 'app.js'].map((file) => workspace.path(file)),
      'renaming',
      [...PRODUCTION, '--entry_point=goog:app', `--translations_file=${workspace.path('de.xtb')}`],
    );
    if (warnings) throw new Error(warnings);
    server = await startServer();
    server.routes.set('/app.js', code).set('/page', (_request, response) =>
      response.writeHead(200, {'Content-Type': 'text/html', 'Content-Security-Policy': POLICY}).end(
        `<!doctype html><link rel="icon" href="data:,"><script nonce="${NONCE}">
          violations = [];
          addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
        </script>
        <div id="written" class="GOOG-SELECT"><div class="GOOG-MENU"><p class="GOOG-MENUITEM">first</p></div></div>
        <script nonce="${NONCE}" src="/app.js"></script>`,
      ),
    );
  });
  beforeEach(async () => (page = await open(`${server.origin}/page`)));
  afterAll(() => server.close());

  it('have every class renamed, and decorate markup by the new names', async () => {
    const classes = await page.$$eval('[class]', (all) => [
      ...new Set(all.flatMap((element) => [...element.classList])),
    ]);
    expect(classes.filter((name) => /[a-z]/.test(name))).toEqual([]);
    expect(classes).toEqual(
      jasmine.arrayContaining([
        'GOOG-CUSTOM-BUTTON-COLLAPSE-LEFT',
        'GOOG-MENUITEM-HIGHLIGHT',
        'GOOG-SUBMENU-OPEN',
        'GOOG-OPTION-SELECTED',
        'MODAL-DIALOG-TITLE-TEXT',
      ]),
    );
    expect(await page.evaluate('[decoratedValue, sharesRenderers]')).toEqual(['first', true]);
  });

  it("take their texts from a translation of the original's messages", async () => {
    const textsOf = (selector) => page.locator(selector).allTextContents();
    expect(await textsOf('.MODAL-DIALOG-BUTTONS button')).toEqual(['Ja', 'Nein', 'Abbrechen']);
    expect(await textsOf('.GOOG-MENUITEM')).toEqual(jasmine.arrayContaining(['Alle', 'Keine']));
  });

  it('keep text as text, and break no rule of Trusted Types or of a nonce policy', async () => {
    expect(await page.locator('.MODAL-DIALOG-CONTENT').textContent()).toBe(HOSTILE);
    await page.getByText('Nein').dispatchEvent('click');
    expect(await page.locator('.MODAL-DIALOG').isVisible()).toBeFalse();
    expect([
      await page.locator('img').count(),
      await page.evaluate('violations'),
      page.errors,
    ]).toEqual([0, [], []]);
  });
});
