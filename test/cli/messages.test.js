import {pathToFileURL} from 'node:url';
import {useBrowser} from '../support/browser.js';
import {evaluate, Workspace} from '../support/workspace.js';

const MAIN = `goog.module('main');
/** @desc The title,
 *     on two lines.
 * @meaning heading */
const MSG_TITLE = goog.getMsg('Café <&> ' + 'of twenty-four bytes and more');
function texts(userName) {
  /** @desc A greeting. */
  const MSG_HELLO = goog.getMsg('Hi {$userName}!', {userName}, {example: {userName: 'Ann'}});
  /** @desc Left untranslated. */
  const MSG_BYE = goog.getMsg('Bye');
  return [MSG_TITLE, MSG_HELLO, MSG_BYE].join('|');
}
goog.exportSymbol('texts', texts);`;
const ENGLISH = 'Café <&> of twenty-four bytes and more|Hi Al!|Bye';
const HOSTILE = `</script>'"\\ {$userName} \u2028 $&`;

describe('reclosure, with messages,', () => {
  const open = useBrowser();
  let workspace, xmb, ids;
  const xtb = (language, ...texts) =>
    `<?xml version="1.0"?>\n<!DOCTYPE translationbundle>\n<translationbundle lang="${language}">\n${texts.map((text, at) => `<translation id="${ids[at]}">${text}</translation>\n`).join('')}</translationbundle>`;
  const german = `${HOSTILE}|Al, hallo|Bye`;

  beforeAll(async () => {
    workspace = new Workspace({'src/main.js': MAIN});
    xmb = (await workspace.succeed('messages --root src')).stdout;
    ids = [...xmb.matchAll(/<msg id="(\d+)"/g)].map(([, id]) => id);
    workspace.write({
      'de.xtb': xtb('de', `<![CDATA[${HOSTILE}]]>`, '<ph name="USER_NAME"/>, hallo'),
      'fr.xtb': Buffer.from(
        `\uFEFF${xtb('fr', 'Titre', 'Salut <ph name="USER_NAME" />', 'Adieu').replaceAll('\n', '\r\n')}`,
        'utf16le',
      ),
    });
  });

  it('extracts them to XMB', () => {
    expect(xmb).toContain(
      'desc="The title, on two lines." meaning="heading"><source>src/main.js:5</source>Café &lt;&amp;&gt; of twenty-four',
    );
    expect(xmb).toContain('Hi <ph name="USER_NAME"><ex>Ann</ex></ph>!</msg>');
  });

  it("makes a bundle for each language, which shows that the ids are the compiler's", async () => {
    const {stderr} = await workspace.succeed(
      'compile -r src -n main --translations de.xtb --translations fr.xtb -o each/app.js',
    );
    expect(
      ['app', 'app.de', 'app.fr'].map((name) =>
        evaluate(workspace.read(`each/${name}.js`)).texts('Al'),
      ),
    ).toEqual([ENGLISH, german, 'Titre|Salut Al|Adieu']);
    expect(stderr).toMatch(
      /src\/main.js:10:19: warning: MSG_BYE \(id \d+\) has no translation for 'de'/,
    );
  });

  it('makes one bundle whose language resource scripts switch, before or after it', async () => {
    const {stderr} = await workspace.succeed(
      'compile -r src -n main --translations de.xtb --translations fr.xtb --runtime_locale -W VERBOSE -o one/app.js',
    );
    expect(stderr).not.toContain('WARNING');
    workspace.write({
      'one/index.html': `<script>${workspace.read('one/app.de.js')}</script><script src="app.js"></script>`,
    });
    const page = await open(pathToFileURL(workspace.path('one/index.html')).href);
    const after = (call) => page.evaluate(`${call}; texts('Al')`);
    expect(await after('')).toBe(german);
    await page.addScriptTag({url: 'app.fr.js'});
    expect([
      await after(''),
      await after("reclosure.setLocale('de')"),
      await after("reclosure.setLocale('en')"),
    ]).toEqual(['Titre|Salut Al|Adieu', german, ENGLISH]);
    await expectAsync(after("reclosure.setLocale('it')")).toBeRejectedWithError(
      /"it" have not been loaded/,
    );
  });

  it('refuses a bad XTB file, with its line, and reads no external entity', async () => {
    const cases = [
      [xtb('de', '<ph name="A">'), /bad.xtb:4:\d+: not well-formed XML/],
      [xtb('de', '<ph name="NOPE"/>'), /bad.xtb:4:1: MSG_TITLE has no placeholder NOPE/],
      [xtb('de', '<b>bold</b>'), /bad.xtb:4:\d+: a translation holds text and <ph> only/],
      [xtb('../up', 'x'), /bad.xtb:3:1: lang="..\/up" is not a language tag/],
      [
        xtb('de', '&x;').replace(
          'translationbundle>',
          'translationbundle [<!ENTITY x SYSTEM "src/main.js">]>',
        ),
        /entity not found/,
      ],
      [xtb('de', '<ph>'.repeat(1000)), /nested deeper than the limit/],
    ];
    for (const [text, message] of cases) {
      workspace.write({'bad.xtb': text});
      expect(await workspace.reclosure('compile -r src -n main --translations bad.xtb')).toEqual({
        status: 1,
        stdout: '',
        stderr: jasmine.stringMatching(message),
      });
    }
  });

  it('refuses a message that is not a literal', async () => {
    const {stderr} = await new Workspace({'a.js': '\nvar MSG_A = goog.getMsg(text);'}).reclosure(
      'messages',
    );
    expect(stderr).toContain('a.js:2:13: goog.getMsg: the text must be a string literal');
  });
});
