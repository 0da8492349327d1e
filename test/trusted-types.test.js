// The safe types in a page that enforces Trusted Types and a nonce-only Content Security Policy.
import {launchChromium} from '../scripts/support/chromium.ts';
import {startServer} from '../scripts/support/server.ts';
import './support/time-limit.js';

const NONCE = 'c2FmZQ==';
const script = (src) => `<script nonce="${NONCE}" src="${src}"></script>`;

const LIBRARIES = {
  'through the debug loader': `${script('/closure/goog/base.js')}
    <script nonce="${NONCE}">
      goog.require('goog.dom.safe');
      goog.require('goog.string.linkify');
    </script>`,
  'as the bundle': script('/dist/reclosure.min.js'),
};

describe('A page that enforces Trusted Types and nonces', () => {
  let browser, server, page, errors;

  beforeAll(async () => {
    [browser, server] = await Promise.all([launchChromium(), startServer()]);
    server.routes.set('/external.js', 'window.ran.push("external");');
    server.routes.set('/sheet.css', (_request, response) =>
      response.setHeader('Content-Type', 'text/css').end('body{top:7px}'),
    );
  });
  afterEach(() => page.close());
  afterAll(async () => {
    await browser.close();
    server.close();
  });

  async function visit(library, policies = 'goog#base goog#html') {
    const rules = `script-src 'nonce-${NONCE}'; style-src 'nonce-${NONCE}'; require-trusted-types-for 'script'; trusted-types ${policies}`;
    server.routes.set('/page', (_request, response) =>
      response
        .writeHead(200, {'Content-Type': 'text/html', 'Content-Security-Policy': rules})
        .end(
          `<!doctype html><link rel="icon" href="data:,"><style nonce="${NONCE}"></style>${library}<body>`,
        ),
    );
    page = await browser.newPage();
    errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(`${server.origin}/page`);
  }

  for (const [how, library] of Object.entries(LIBRARIES)) {
    describe(`with the library loaded ${how}`, () => {
      it('takes SafeHtml in every sink for markup', async () => {
        await visit(library);
        const written = await page.evaluate(() => {
          const {safe} = goog.dom;
          const html = goog.html.SafeHtml.create('b', {}, '<');
          const [element, frame] = ['div', 'iframe'].map((tag) => document.createElement(tag));
          const other = document.implementation.createHTMLDocument();
          safe.setInnerHtmlFromConstant(element, goog.string.Const.from('<hr>'));
          safe.setOuterHtml(element.firstChild, html);
          safe.insertAdjacentHtml(element, 'beforeend', goog.html.SafeHtml.BR);
          safe.setIframeSrcdoc(frame, html);
          safe.documentWrite(other, html);
          safe.setInnerHtml(document.body, goog.string.linkify.linkifyPlainTextAsHtml('<a@b.org>'));
          return [
            element.innerHTML,
            frame.srcdoc,
            other.body.innerHTML,
            safe.parseFromStringHtml(new DOMParser(), html).body.innerHTML,
            safe.createContextualFragment(new Range(), html).firstChild.outerHTML,
            document.links[0].href,
          ];
        });
        expect(written).toEqual([
          '<b>&lt;</b><br>',
          ...Array(4).fill('<b>&lt;</b>'),
          'mailto:a@b.org',
        ]);
        expect(errors).toEqual([]);
      });

      it('runs scripts and applies style sheets that goog.dom.safe set up', async () => {
        await visit(library);
        const outcome = await page.evaluate(async () => {
          const {safe} = goog.dom;
          const {from} = goog.string.Const;
          const url = (path) => goog.html.TrustedResourceUrl.fromConstant(from(path));
          const [inline, external, link] = ['script', 'script', 'link'].map((tag) =>
            document.createElement(tag),
          );
          safe.setScriptContent(
            inline,
            goog.html.SafeScript.fromConstant(from('window.ran = ["inline"];')),
          );
          safe.setScriptSrc(external, url('/external.js'));
          safe.setEmbedSrc(document.createElement('embed'), url('/embedded'));
          safe.setObjectData(document.createElement('object'), url('/embedded'));
          // In the page already, so it loads as soon as it has a URL.
          document.head.append(link);
          safe.setLinkHrefAndRel(link, url('/sheet.css'), 'stylesheet');
          document.head.append(inline, external);
          await Promise.all(
            [external, link].map(
              (element) => new Promise((resolve) => (element.onload = element.onerror = resolve)),
            ),
          );
          return [window.ran, getComputedStyle(document.body).top];
        });
        expect(outcome).toEqual([['inline', 'external'], '7px']);
        expect(errors).toEqual([]);
      });

      it('takes no string, look-alike or tampered instance', async () => {
        await visit(library);
        const outcome = await page.evaluate(() => {
          const {SafeHtml} = goog.html;
          const markup = '<i>forged</i>';
          const tampered = SafeHtml.htmlEscape('');
          for (const key of Object.keys(tampered)) tampered[key] = markup;
          const forgeries = [
            () => markup,
            () => JSON.parse(JSON.stringify(tampered)),
            () => ({implementsGoogStringTypedString: true, getTypedStringValue: () => markup}),
            () => new SafeHtml(markup, {}),
            () => tampered,
          ];
          const isRefused = (forge) => {
            try {
              goog.dom.safe.setInnerHtml(document.body, forge());
              return false;
            } catch {
              return true;
            }
          };
          return [forgeries.map(isRefused), document.body.innerHTML];
        });
        expect(outcome).toEqual([Array(5).fill(true), '']);
      });

      it('can still clear an element if it does not allow the policy, which the console says', async () => {
        await visit(library, 'goog#base');
        const left = await page.evaluate(() => {
          document.body.append('text');
          goog.dom.safe.setInnerHtml(document.body, goog.html.SafeHtml.EMPTY);
          return document.body.innerHTML;
        });
        expect(left).toBe('');
        expect(errors).toContain(jasmine.stringContaining('goog#html'));
      });
    });
  }
});
