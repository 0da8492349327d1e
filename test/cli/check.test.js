import {loadPairs} from '../../scripts/support/load-pairs.ts';
import {OLDER_COPY} from '../support/older-copy.js';
import {Workspace} from '../support/workspace.js';

describe('reclosure check', () => {
  it('reports each kind of problem with its place', async () => {
    const workspace = new Workspace({
      'a.js': [
        "goog.provide('app.a');",
        "goog.require('goog.array');",
        "goog.require('app.missing');",
        "goog.exportSymbol('app.a');",
        "goog.exportProperty(app.a, 'x');",
        "goog.Uri.parse('/');",
        'goog.array.contians([], 1);',
        'goog.asserts.assert(goog.isThing());',
      ].join('\n'),
      'b.js':
        "goog.module('app.b');\nconst Uri = goog.require('goog.Uri');\nconst {peak} = goog.require('goog.array');\nUri.QueryData.createFrom();",
      'c.js': 'goog.provide(',
    });
    const {status, stdout} = await workspace.reclosure('check --json');
    const {ok, problems} = JSON.parse(stdout);
    expect([status, ok]).toEqual([1, false]);
    expect(
      problems.map(({file, line, severity, code}) => `${file}:${line} ${severity} ${code}`),
    ).toEqual([
      'a.js:3 error unknown-namespace',
      'a.js:4 error export-without-value',
      'a.js:5 error export-without-value',
      'a.js:6 error missing-require',
      'a.js:7 error unknown-member',
      'a.js:8 warning missing-require',
      'a.js:8 error unknown-member',
      'b.js:3 error unknown-member',
      'b.js:4 error unknown-member',
      'c.js:1 error syntax-error',
    ]);
    expect(problems[4].message).toBe(
      'goog.array.contians does not exist. Did you mean goog.array.contains?',
    );
  });

  it('reports a use of each namespace that the original would have loaded, and ours does not', async () => {
    const pairs = loadPairs().missing;
    const files = pairs.map(([required, used], at) => [
      `f${at}.js`,
      `goog.provide('f${at}');\ngoog.require('${required}');\nconsole.log(${used});`,
    ]);
    const {stdout} = await new Workspace(Object.fromEntries(files)).reclosure('check --json');
    const reported = JSON.parse(stdout).problems.filter(({code}) => code === 'missing-require');
    expect(pairs.length).toBeGreaterThan(0);
    expect(pairs.filter((_pair, at) => !reported.some(({file}) => file === `f${at}.js`))).toEqual(
      [],
    );
  });

  it('reports a bad import from outside the roots like any other problem', async () => {
    const workspace = new Workspace({
      'src/a.js': "import '../lib';\nimport '../lib/bad.js';",
      'lib/bad.js': 'not code',
    });
    const {problems} = JSON.parse((await workspace.reclosure('check src --json')).stdout);
    expect(problems.map(({file, message}) => `${file}: ${message}`)).toEqual([
      'lib/bad.js: syntax error: Unexpected token.',
      'src/a.js: imports lib, which is a folder.',
    ]);
  });

  it('only warns of a missing require that a chain of requires or imports makes up for', async () => {
    const use = "goog.string.trim(' ');";
    const workspace = new Workspace({
      'a.js': `import './b.js'; ${use}`,
      'b.js': `goog.require('c'); goog.require('d'); ${use} export {};`,
      'c.js': `goog.provide('c'); ${use}`,
      'd.js': "goog.provide('d'); goog.require('goog.string');",
      'e.js': `goog.require('c'); ${use}`,
    });
    const {problems} = JSON.parse((await workspace.reclosure('check --json')).stdout);
    expect(problems.map(({file, severity}) => `${file} ${severity}`)).toEqual([
      'a.js warning',
      'b.js warning',
      'c.js error',
      'e.js error',
    ]);
  });

  it('knows nothing of the members of what a test stubs, and looks into no externs', async () => {
    const workspace = new Workspace({
      'helper.js': `goog.module('helper');
        const strings = goog.require('goog.string');
        exports.stubAll = (stubs, record) => stubs.replace(strings, 'trim', record());`,
      'app.js':
        "goog.provide('app.run'); goog.provide('app.log'); app.run = function() {}; app.log.warn = function() {};",
      'externs.js': '/** @externs */ app.run.extra = app.log.more;',
      'test.js': `goog.require('app.log'); goog.require('app.run'); goog.require('goog.Uri'); goog.require('goog.string');
        mocks.createMethodMock(app, 'run'); stubs.set(goog.string, 'added', 1); stubs.setPath('goog.Uri.parse', record());
        for (const key of keys) spyOn(app.log, key);
        use(goog.string.trim.getCallCount(), app.run.$verify(), goog.string.added, goog.Uri.parse.reset, app.log.warn.calls);
        use(goog.string.trimLeft.getCallCount());
        use(goog.string.trimm, 'text');`,
    });
    const {problems} = JSON.parse((await workspace.reclosure('check --json')).stdout);
    expect(problems.map(({file, line, code}) => `${file}:${line} ${code}`)).toEqual([
      'test.js:5 unknown-member',
      'test.js:6 unknown-member',
    ]);
  });

  it('passes a sound project, and says what it takes from where', async () => {
    const workspace = new Workspace({
      ...OLDER_COPY,
      'a.js': `goog.provide('app.A');
        goog.require('goog.Uri');
        goog.require('goog.retired.Banner');
        goog.require('goog.uri.utils');
        /** @constructor */ app.A = function() { app.A.base(this, 'constructor'); app.A.count = new goog.Uri.QueryData(); };
        goog.inherits(app.A, goog.retired.Banner);
        goog.addSingletonGetter(app.A);
        if (typeof goog.Uri.extra == 'undefined' && goog.DEBUG) goog.global.anything(app.A.getInstance(), app.A.count.size);
        goog.Uri.prototype.toString.call(goog.retired.Banner.Mood.GLAD.length, goog.Uri.RANDOM_PARAM.length, goog.module.get('x'));
        goog.global.use(goog.uri.utils.ComponentIndex.PATH);
        function shadow(app) { return app.A.whatever; }`,
    });
    const {stdout} = await workspace.succeed('check');
    expect(stdout).toBe(
      'From Reclosure: goog.Uri, goog.Uri.QueryData, goog.uri.utils, goog.uri.utils.ComponentIndex\nFrom the original: goog.retired.Banner, goog.retired.Banner.Mood\n1 file, 0 errors, 0 warnings. This project can switch, with the original installed beside Reclosure.\n',
    );
  });
});
