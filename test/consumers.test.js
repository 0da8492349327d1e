// What a program that is compiled against closure/goog, or that loads the bundle, relies on.
import fs from 'node:fs';
import {SourceMap} from 'node:module';
import path from 'node:path';
import {compileAgainst} from '../scripts/support/compile.ts';
import {inProject, ROOT} from '../scripts/support/paths.ts';
import {evaluate, run, Workspace} from './support/workspace.js';

const SUBCLASSES = `goog.provide('app');
goog.require('goog.Uri');
goog.require('goog.Uri.QueryData');
goog.require('goog.array');
goog.require('goog.asserts');
goog.require('goog.uri.utils.ComponentIndex');
goog.require('goog.uri.utils.QueryValue');
/** @constructor @extends {goog.Uri} */
app.Called = function() { goog.Uri.call(this, '/called'); };
goog.inherits(app.Called, goog.Uri);
/** @constructor @extends {app.Called} */
app.Based = function() { app.Based.base(this, 'constructor'); };
goog.inherits(app.Based, app.Called);
/** @override */
app.Based.prototype.getPath = function() { return app.Based.base(this, 'getPath') + '/based'; };
app.Extended = class extends goog.Uri { constructor() { super('/extended'); } };

/** @type {goog.uri.utils.QueryValue} */ app.value = 1;
/** @type {goog.array.ArrayLike} */ app.list = [app.value];
/** @param {goog.uri.utils.ComponentIndex} index @return {number} */
app.neverNull = (index) => index;
/** @param {?string} text @return {string} */
app.exists = (text) => goog.asserts.assertExists(text);
console.log([new app.Called(), new app.Based(), new app.Extended(), goog.Uri.QueryData.createFromMap({'k': app.list})].join(' '));`;
const PRINTED = '/called /called/based /extended k=1';

describe('a consumer', () => {
  const compile = (source, ...flags) =>
    compileAgainst(ROOT, [new Workspace({'app.js': source}).path('app.js')], 'app', [
      '--warning_level=VERBOSE',
      ...flags,
    ]);

  it('subclasses in all three ways, uncompiled in Node', async () => {
    const {stdout} = await run(process.execPath, [
      '-e',
      `require(${JSON.stringify(ROOT)});${SUBCLASSES}`,
    ]);
    expect(stdout.trim()).toBe(PRINTED);
  });

  it('subclasses in all three ways, and uses typedefs and nested namespaces, compiled', async () => {
    const {code, warnings} = await compile(SUBCLASSES);
    expect([warnings, evaluate(code).logged]).toEqual(['', [PRINTED]]);
  });

  it('has the names that it passes to goog.reflect renamed', async () => {
    const {code, warnings} = await compile(`goog.provide('app'); goog.require('goog.reflect');
      /** @constructor */ app.Box = function() { this.longName = 1; };
      const box = goog.reflect.sinkValue(new app.Box());
      console.log(box.longName, Object.keys(box), goog.reflect.objectProperty('longName', box), Object.keys(goog.reflect.object(app.Box, {longName: 2}) || {}));`);
    expect([warnings, evaluate(code).logged]).toEqual([
      '',
      [jasmine.stringMatching(/^1 (\w) \1 \1$/)],
    ]);
  });

  it('is warned of a wrong type', async () => {
    const {warnings} = await compile(
      "goog.provide('app'); goog.require('goog.Uri');\n/** @type {number} */ app.n = goog.Uri.parse('/').getPath();",
      '--checks_only',
    );
    expect(warnings).toMatch(/app.js:2:\d+: WARNING - \[JSC_TYPE_MISMATCH\][^]*found +: string/);
  });

  it("keeps its stylesheets as they are when it loads the widgets' bundle", () => {
    const [core, ui] = ['', '.ui'].map((tier) =>
      fs.readFileSync(inProject(`dist/reclosure${tier}.min.js`), 'utf8'),
    );
    const {logged} = evaluate(
      "var navigator = {userAgent: 'AppleWebKit/537.36'}",
      core,
      "var document = {get styleSheets() { console.log('read'); return []; }}",
      ui,
      "console.log('loaded'); new goog.debug.DevCss().activateBrowserSpecificCssRules()",
    );
    expect([...new Set(logged)]).toEqual(['loaded', 'read']);
  });

  it('is led from an ES module back to the TypeScript', () => {
    const module = inProject('dist/esm/goog/uri/uri.js');
    const code = fs.readFileSync(module, 'utf8');
    const link = /\/\/# sourceMappingURL=(.*)\n$/.exec(code)[1];
    const map = new SourceMap(JSON.parse(fs.readFileSync(path.join(module, '..', link), 'utf8')));
    const lines = code.slice(0, code.indexOf("throw new Error('Tried to modify")).split('\n');
    const found = map.findEntry(lines.length - 1, lines.at(-1).length);
    const source = fs.readFileSync(path.join(module, '..', found.originalSource), 'utf8');
    expect(map.payload.sourcesContent).toEqual([source]);
    expect(source.split('\n')[found.originalLine].slice(found.originalColumn)).toMatch(
      /^throw new Error\('Tried to modify/,
    );
  });

  it('can use the bundle from a plain script, and map it back', () => {
    const bundle = fs.readFileSync(inProject('dist/reclosure.min.js'), 'utf8');
    const realm = evaluate(bundle, "console.log(new goog.Uri('/a?b=c').getQueryData().get('b'))");
    expect([realm.logged, Object.keys(realm)]).toEqual([['c'], ['logged', 'console', 'goog']]);

    const lines = bundle.slice(0, bundle.indexOf('"Tried to modify a read-only Uri')).split('\n');
    const map = new SourceMap(
      JSON.parse(fs.readFileSync(inProject('dist/reclosure.min.js.map'), 'utf8')),
    );
    expect(map.findEntry(lines.length - 1, lines.at(-1).length).originalSource).toBe(
      '../closure/goog/uri/uri.js',
    );
  });
});
