// The sanitizer in a page that enforces Trusted Types.
import {launchChromium} from '../scripts/support/chromium.ts';
import {ROOT} from '../scripts/support/paths.ts';
import {startServer} from '../scripts/support/server.ts';
import {isolatedLibrary} from '../scripts/support/tree.ts';
import './support/time-limit.js';

const NAMESPACES = [
  'goog.html.sanitizer.HtmlSanitizer',
  'goog.html.textExtractor',
  'goog.dom.safe',
];

describe('The sanitizer, under Trusted Types', () => {
  it('parses markup and style sheets, and gives what the page accepts', async () => {
    const [browser, server] = await Promise.all([launchChromium(), startServer()]);
    try {
      server.routes.set('/page', (_request, response) =>
        response
          .writeHead(200, {
            'Content-Type': 'text/html',
            'Content-Security-Policy':
              "require-trusted-types-for 'script'; trusted-types goog#base goog#html",
          })
          .end('<!doctype html><script src="/library.js"></script><body>'),
      );
      server.routes.set('/library.js', `var goog = ${isolatedLibrary(ROOT, NAMESPACES)};`);
      const page = await browser.newPage();
      await page.goto(`${server.origin}/page`);
      const shown = await page.evaluate(() => {
        const html = '<style>b{top:0}</style><b onclick="x()">a</b>';
        const builder = () => new goog.html.sanitizer.HtmlSanitizer.Builder().allowCssStyles();
        const results = [
          builder().inlineStyleRules(),
          builder().allowStyleTag().withStyleContainer(),
        ].map((setUp) => {
          goog.dom.safe.setInnerHtml(document.body, setUp.build().sanitize(html));
          return document.body.innerHTML;
        });
        try {
          document.body.innerHTML = html;
        } catch (error) {
          results.push(error.name);
        }
        return [...results, goog.html.textExtractor.extractTextContent(html)];
      });
      expect(shown).toEqual([
        '<b style="top: 0px;">a</b>',
        '<style>b{top: 0px;}</style><b>a</b>',
        'TypeError',
        'a',
      ]);
    } finally {
      await browser.close();
      server.close();
    }
  });
});
