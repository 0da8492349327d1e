import {DOMParser} from '@xmldom/xmldom';
import {inProject} from '../../scripts/support/paths.ts';
import {until, Workspace} from '../support/workspace.js';

const suite = (name, methods, requires = '') =>
  `goog.module('${name}');${requires}\nconst testSuite = goog.require('goog.testing.testSuite');\ntestSuite({\n${methods}\n});`;
const SUM = "goog.provide('sum');\nsum.of = (a, b) => a + b;";
const MIXED = {
  'src/sum.js': SUM,
  'src/má sum_test.js': `\uFEFF${suite(
    'sumTest',
    `async testRight() { assertEquals(3, sum.of(1, 2)); },
     testWrong() { console.log('<seen>'); assertObjectEquals({a: [4]}, {a: [sum.of(1, 2)]}); },
     testOff: {shouldRunTests: () => false, testIt() {}},`,
    "const sum = goog.require('sum');",
  ).replaceAll('\n', '\r\n')}`,
  'src/old_test.js': "goog.require('sum');\nfunction testOld() { assertEquals(2, sum.of(1, 1)); }",
};
const BROKEN = {
  'empty_test.js': '',
  'syntax_test.js': '\nfunction testA( {',
  'throws_test.js': "\n\nthrow new Error('at load');",
  'unknown_test.js': "goog.require('nowhere');",
};

describe('reclosure test', () => {
  for (const where of ['', ' --node']) {
    it(`reports each failure with its line, and each file that cannot run with its cause${where}`, async () => {
      const workspace = new Workspace({
        ...MIXED,
        ...BROKEN,
        'src/lib.mjs': 'export const one = 1;',
        'src/es_test.mjs':
          "import {one} from './lib.mjs';\nglobalThis.testOne = () => assertEquals(1, one);",
      });
      const {status, stdout} = await workspace.reclosure(`test --junit out/report.xml${where}`);
      expect([status, stdout.trimEnd().split('\n').at(-1)])
        .withContext(stdout)
        .toEqual([1, '3 passed, 5 failed, 1 skipped']);
      expect(stdout).toMatch(
        /src\/má sum_test\.js:5:\d+: testWrong\n.*\n +a\[0\]: Expected <4>[^]*<seen>/,
      );
      expect(stdout).toMatch(/empty_test\.js: \(the file\)\n.*No tests found.*\n(?!.*No tests)/);
      expect(stdout).toMatch(/throws_test\.js:3:\d+: \(the file\)\n.*at load/);
      expect(stdout).toContain('syntax_test.js:2:');
      expect(stdout).toContain("unknown_test.js:1:1: goog.require('nowhere')");
      const report = new DOMParser().parseFromString(workspace.read('out/report.xml'), 'text/xml');
      expect(
        ['testcase', 'failure', 'skipped'].map((tag) => report.getElementsByTagName(tag).length),
      ).toEqual([9, 5, 1]);
    });

    it(`stops a file that never yields${where}`, async () => {
      const workspace = new Workspace({'spin_test.js': 'function testSpin() { for (;;); }'});
      const {status, stdout} = await workspace.reclosure(`test --timeout 1${where}`);
      expect([status, stdout]).toEqual([
        1,
        jasmine.stringMatching(/did not finish in 1 s[^]*0 passed, 1 failed/),
      ]);
    });
  }

  it("uses a test's own page or markup, and keeps one file's storage from the next", async () => {
    const check = (text) => `function testPage() {
      assertEquals('${text}', document.querySelector('p').textContent);
      assertEquals('', document.cookie + (localStorage.seen ?? '') + (sessionStorage.seen ?? ''));
      document.cookie = localStorage.seen = sessionStorage.seen = 'a=1';
    }`;
    const workspace = new Workspace({
      'sum.js': SUM,
      'a_test.js': check('fixture'),
      'a_test_dom.html': '<p>fixture</p>',
      'b_test.js': `goog.require('goog.testing.jsunit');goog.require('sum');\n${check('own')}`,
      'b_test.html':
        '<!doctype html><script src="../lib/closure/goog/base.js"></script><script src="b_test.js"></script><p>own</p>',
    });
    expect((await workspace.succeed('test --jobs 1')).stdout).toContain('2 passed, 0 failed');
  });

  it('gives a test a page with no query, at its own path', async () => {
    const workspace = new Workspace({
      'má a_test.js': `function testAddress() {
        assertEquals('/má a_test.html', decodeURI(location.pathname) + location.search);
      }`,
    });
    expect((await workspace.succeed('test')).stdout).toContain('1 passed, 0 failed');
  });

  it('filters by test or file, and refuses a choice of nothing', async () => {
    const workspace = new Workspace(MIXED);
    expect((await workspace.succeed('test --node --filter Right|old_')).stdout).toContain(
      '\n2 passed, 0 failed\n',
    );
    for (const [flags, message] of [
      ['--filter none', 'no file or test has such a name'],
      ['--filter (', '--filter (: Invalid regular expression'],
      ['--timeout soon', 'give a number above 0'],
      ['src/sum.js', 'There is no *_test.js file in src/sum.js'],
    ]) {
      const {status, stderr} = await workspace.reclosure(`test --node ${flags}`);
      expect([status, stderr]).toEqual([1, jasmine.stringContaining(message)]);
    }
  });

  it('runs again after a change', async () => {
    const workspace = new Workspace(MIXED);
    const watcher = workspace.start('test --node --watch src/old_test.js');
    await until(() => watcher.output.includes('1 passed, 0 failed'));
    workspace.write({'src/sum.js': SUM.replace('+', '-')});
    await until(() => watcher.output.includes('0 passed, 1 failed'));
    expect(watcher.output).toContain('src/old_test.js:2:');
    watcher.stop();
  });

  it('finds the tests in compiled code, and names lines of the source', async () => {
    const {stdout} = await new Workspace(MIXED).reclosure('test --compiled');
    expect(stdout).toContain('2 passed, 1 failed, 1 skipped');
    expect(stdout).toMatch(/src\/má sum_test\.js:5:\d+: testWrong/);
  });

  it('lets a page of tests time its benchmarks first', async () => {
    const workspace = new Workspace({
      'speed_test.js': `goog.require('goog.testing.benchmark');
        let runs = 0;
        function benchmarkCount() { runs++; }
        function testTable() {
          assertEquals(200, runs);
          assertEquals('benchmarkCount', document.querySelector('.test-description').textContent);
        }`,
    });
    expect((await workspace.reclosure('test')).stdout).toContain('1 passed, 0 failed');
  });

  it("passes the example's tests", async () => {
    const {stdout} = await new Workspace().succeed(
      'test --node --root',
      inProject('examples/links'),
    );
    expect(stdout).toContain('2 passed, 0 failed');
  });
});
