import vm from 'node:vm';
import {evaluate, Workspace} from '../support/workspace.js';

describe('reclosure compile', () => {
  it('compiles ADVANCED with defines, externs, a source map and passed flags, and prints the size', async () => {
    const workspace = new Workspace({
      'src/main.js':
        "goog.module('main');\n/** @define {string} */ const WHO = goog.define('WHO', 'nobody');\nconst Later = goog.requireType('later');\nconsole.log(WHO, hostApi.longName);",
      'src/later.js': "goog.module('later');\nconsole.log('only a type');\nexports = class {};",
      'src/broken.js': "goog.provide('unused'); undefinedThing();",
      'externs é.js': Buffer.from(
        '\uFEFF/** @const */ var hostApi = {}; /** @type {string} */ hostApi.longName;',
        'utf16le',
      ),
    });
    const {stderr} = await workspace.succeed(
      'compile --root src --namespace main --define WHO=Zoë --warning-level VERBOSE --language_out=ECMASCRIPT5 --source_map -o out/app.js --externs',
      'externs é.js',
    );
    expect(
      evaluate("var hostApi = {longName: 'kept'}", workspace.read('out/app.js')).logged,
    ).toEqual(['Zoë kept']);
    expect(stderr).toMatch(/^out\/app.js: \d+ bytes, \d+ gzipped\n$/);
    expect(workspace.read('out/app.js')).toContain('//# sourceMappingURL=app.js.map');
    expect(JSON.parse(workspace.read('out/app.js.map')).sources).toContain('../src/main.js');
  });

  it("keeps exported functions, and a class's public members, callable from outside", async () => {
    const workspace = new Workspace({
      'pr.js': `goog.provide('pr');
        goog.require('goog.string.StringBuffer');
        pr.run = function() { return 'ran'; };
        pr.hidden = function() {};
        /** @constructor @extends {goog.string.StringBuffer} */
        pr.Log = function() { pr.Log.base(this, 'constructor'); this.lineCount = 0; /** @private */ this.secretThing = 1; };
        goog.inherits(pr.Log, goog.string.StringBuffer);
        pr.Log.prototype.addLine = function(line) { this.lineCount += this.secretThing; return this.append(this.decorate(line)); };
        pr.Log.prototype.decorate = function(line) { return line; };
        pr.Log.makeEmpty = function() { return new pr.Log(); };`,
      'shapes.js': `goog.module('shapes');
        class Square { constructor(side) { this.sideLength = side; } getArea() { return this.sideLength ** 2; } static makeUnit() { return new Square(1); } }
        /** @enum {number} */ const Corner = {TOP_LEFT: 1};
        exports = {Square, Corner};`,
    });
    const {stdout, stderr} = await workspace.succeed(
      'compile --export pr.run --export pr.Log --export shapes -W VERBOSE',
    );
    const outside = `const log = pr.Log.makeEmpty(); log.decorate = (line) => line + '!'; log.addLine('a');
      JSON.stringify([pr.run(), typeof pr.hidden, log.lineCount, log.getLength(), 'secretThing' in log, new shapes.Square(3).getArea(), shapes.Square.makeUnit().sideLength, shapes.Corner.TOP_LEFT])`;
    expect(JSON.parse(vm.runInContext(outside, evaluate(stdout)))).toEqual([
      'ran',
      'undefined',
      1,
      2,
      false,
      9,
      1,
      1,
    ]);
    expect(stderr).not.toContain('WARNING');
    expect((await workspace.reclosure('compile --export pr.rnu')).stderr).toContain(
      "Did you mean 'pr.run'?",
    );
  });

  it('names the bundle by its contents, in a manifest that keeps its other entries', async () => {
    const workspace = new Workspace({'out/manifest.json': '{"other.js": "other.1.js"}'});
    const names = [];
    for (const word of ['one', 'two']) {
      workspace.write({'main.js': `console.log('${word}');`});
      await workspace.succeed('compile main.js --hash -o out/app.js');
      const manifest = JSON.parse(workspace.read('out/manifest.json'));
      expect(manifest).toEqual({
        'other.js': 'other.1.js',
        'app.js': jasmine.stringMatching(/^app\.[\da-f]{10}\.js$/),
      });
      expect(evaluate(workspace.read(`out/${manifest['app.js']}`)).logged).toEqual([word]);
      names.push(manifest['app.js']);
    }
    expect(names[0]).not.toBe(names[1]);
  });

  it('compiles ES modules that import goog.js, to standard output and a named map', async () => {
    const workspace = new Workspace({
      'main.js':
        "import * as goog from './node_modules/x/closure/goog/goog.js';\nimport {list} from './list.js';\nconst array = goog.require('goog.array');\nconsole.log(array.peek(list));",
      'list.js': 'export const list = [1, 2];',
    });
    const {stdout} = await workspace.succeed('compile main.js --create_source_map out/app.map');
    expect(evaluate(stdout).logged).toEqual(['2']);
    expect(JSON.parse(workspace.read('out/app.map')).sources).toContain('../main.js');
  });

  it('takes each file with @externs in a root as externs, and never as code', async () => {
    const workspace = new Workspace({
      'main.js': 'console.log(host.firstName, host.secondName, host.thirdName, host.fourthName);',
      'externs/a.js':
        '/** @fileoverview The host.\n * @externs */\n/** @const */ var host = {};\nhost.firstName;',
      'externs/b.js': '// A licence.\n/** @externs */ host.secondName;',
      'externs/c.js': '/** @externs */ class Host {}\nhost.thirdName;',
      'externs/d.js': "'use strict';\n/**\n * @externs\n */\nhost.fourthName;",
      'flags.txt': '--externs externs/c.js',
    });
    const host = 'var host = {firstName: 1, secondName: 2, thirdName: 3, fourthName: 4};';
    for (const line of [
      'compile .',
      'bundle -i main.js -r . --output_mode compiled -f --flagfile=flags.txt -f -O=ADVANCED',
      'bundle . --output_mode script',
    ]) {
      expect(evaluate(host, (await workspace.succeed(line)).stdout).logged)
        .withContext(line)
        .toEqual(['1 2 3 4']);
    }
    expect((await workspace.succeed('bundle .')).stderr).toContain(
      'with --externs: externs/a.js, externs/b.js',
    );
  });

  it("writes a source map's sources as URLs", async () => {
    const names = ['a b#1/100%.js', 'cdn/é ?.js', 'root/@c.js'];
    const workspace = new Workspace(
      Object.fromEntries(names.map((name) => [name, `console.log('${name}');`])),
    );
    await workspace.succeed(
      'compile . --source_map -o out/app.js --source_map_location_mapping=root/|/static/ --source_map_location_mapping',
      'cdn|https://cdn.example/my%20app v2',
    );
    const {sources, sourcesContent} = JSON.parse(workspace.read('out/app.js.map'));
    expect(names.map((name) => sources[sourcesContent.indexOf(workspace.read(name))])).toEqual([
      '../a%20b%231/100%25.js',
      'https://cdn.example/my%20app%20v2/%C3%A9%20%3F.js',
      '/static/@c.js',
    ]);
    const {stdout} = await workspace.succeed('bundle --output_mode script', names[0]);
    expect(JSON.parse(atob(stdout.split('base64,').at(-1))).sources).toContain(
      'a%20b%231/100%25.js',
    );
  });

  it("reports the compiler's errors, and leaves the earlier output", async () => {
    const workspace = new Workspace({'main.js': '\nnotDeclared();', 'out.txt': 'earlier'});
    const {status, stderr} = await workspace.reclosure('compile main.js -o out.txt');
    expect([status, stderr, workspace.read('out.txt')]).toEqual([
      1,
      jasmine.stringMatching(/^main.js:2:0: ERROR.*notDeclared/),
      'earlier',
    ]);
    expect((await workspace.reclosure('compile main.js --no_such_flag')).stderr).toContain(
      'not a valid option',
    );
  });
});
