import fs from 'node:fs';
import http from 'node:http';
import {useBrowser} from '../support/browser.js';
import {Workspace} from '../support/workspace.js';

const PAGE = `<!doctype html><body><script src="../node_modules/google-closure-library/closure/goog/base.js"></script>
  <script src="deps.js"></script><script>goog.require('main');</script>`;
const show = (expression, requires = '') =>
  `goog.module('main');${requires}\ndocument.body.append(Object.assign(document.createElement('h1'), {textContent: ${expression}}));`;

describe('reclosure serve', () => {
  const open = useBrowser();

  it('runs a project uncompiled in place of its stale deps.js, reloads on a change, and shows graph errors', async () => {
    const workspace = new Workspace({
      'web/index.html': PAGE,
      'web/deps.js': "goog.addDependency('gone.js', ['main'], []);",
      'src/má in#.js': show("'one'"),
    });
    const server = await workspace.serve('--root web --root src');
    const page = await open(server.origin);
    expect([await page.textContent('h1'), page.errors]).toEqual(['one', []]);

    workspace.write({
      'src/word.js': "goog.provide('word'); word.text = 'two';",
      'src/má in#.js': show('word.text', "goog.require('word');"),
    });
    await page.waitForSelector('h1:text("two")');
    workspace.write({'src/<img>.js': "\ngoog.require('wrod');"});
    expect(await page.textContent('#reclosure-problems:has-text("wrod")')).toContain(
      "src/<img>.js:2:1: goog.require('wrod'): no file provides",
    );
    server.stop();
  });

  it("serves odd names and the files of a glob, and keeps a folder's query", async () => {
    const workspace = new Workspace({
      'web/é #1 100%.css': 'p {}',
      'web/app/index.html': '',
      'lib/a.js': "goog.provide('a');",
    });
    const server = await workspace.serve('--root web lib/*.js');
    const get = (path) => fetch(new URL(path, server.origin));
    expect(await (await get(encodeURIComponent('é #1 100%.css'))).text()).toBe('p {}');
    expect((await get('app?lang=de')).url).toBe(`${server.origin}/app/?lang=de`);
    const [, script] = /'([^']*)', \['a'\]/.exec(await (await get('deps.js')).text());
    expect(await (await get(script)).text()).toBe("goog.provide('a');");
    server.stop();
  });

  it('answers a Range as RFC 9110 says', async () => {
    const server = await new Workspace({'a.txt': '0123456789', 'empty.txt': ''}).serve('--root .');
    async function answerTo(range, file = 'a.txt', more = {}) {
      const response = await fetch(`${server.origin}/${file}`, {headers: {range, ...more}});
      return [response.status, response.headers.get('content-range'), await response.text()];
    }
    const whole = [200, null, '0123456789'];
    const answers = {
      'bytes=5-2': whole,
      'bytes=-3': [206, 'bytes 7-9/10', '789'],
      'bytes=-30': [206, 'bytes 0-9/10', '0123456789'],
      'bytes=0-0': [206, 'bytes 0-0/10', '0'],
      'bytes=8-': [206, 'bytes 8-9/10', '89'],
      'BYTES=8-99999999999999999999': [206, 'bytes 8-9/10', '89'],
      'bytes=10-': [416, 'bytes */10', ''],
      'bytes=-0': [416, 'bytes */10', ''],
      'bytes=-': whole,
      'bytes=0-1,4-5': whole,
      'lines=1-2': whole,
    };
    for (const [range, answer] of Object.entries(answers))
      expect(await answerTo(range))
        .withContext(range)
        .toEqual(answer);
    expect(await answerTo('bytes=-1', 'empty.txt')).toEqual([200, null, '']);
    expect(await answerTo('bytes=1-2', 'a.txt', {'if-range': '"older"'})).toEqual(whole);
    server.stop();
  });

  it('serves nothing outside its roots, no dotfile, and no other host', async () => {
    const workspace = new Workspace({
      'web/a.txt': 'a',
      'web/.env': 'secret',
      'web/.git/config': 'secret',
      'secret.txt': 'secret',
    });
    fs.symlinkSync('../secret.txt', workspace.path('web/link.txt'));
    fs.symlinkSync('.env', workspace.path('web/env.txt'));
    const server = await workspace.serve('--root web');
    const get = (path, headers) =>
      new Promise((resolve) =>
        http.get(server.origin, {path, headers}, (response) => resolve(response.resume())),
      );
    const paths = [
      '/.env',
      '/%2eenv',
      '/.git/config',
      '/../secret.txt',
      '/..%2fsecret.txt',
      '/link.txt',
      '/env.txt',
      '/closure/goog/../../package.json',
      '/a.txt%00',
    ];
    for (const path of paths)
      expect((await get(path)).statusCode)
        .withContext(path)
        .toBe(404);
    expect([
      (await get('/a.txt', {host: 'localhost.example'})).statusCode,
      (await get('/%')).statusCode,
    ]).toEqual([403, 400]);
    expect(await get('/a.txt')).toEqual(
      jasmine.objectContaining({
        statusCode: 200,
        headers: jasmine.objectContaining({'cache-control': 'no-store'}),
      }),
    );
    expect(
      (await workspace.reclosure(`serve --port ${new URL(server.origin).port}`)).stderr,
    ).toContain('Choose another with --port');
    server.stop();
  });
});
