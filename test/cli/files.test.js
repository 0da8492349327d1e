import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import * as acorn from 'acorn';
import fc from 'fast-check';
import {BoundedParser} from '../../src/cli/analysis/parser.ts';
import {CLI, evaluate, Workspace} from '../support/workspace.js';

describe('reclosure, reading a file,', () => {
  const depsWithin = (megabytes, code) =>
    new Workspace({'a.js': `${code}\ngoog.provide('a');`}).run(
      process.execPath,
      `--max-old-space-size=${megabytes}`,
      CLI,
      'deps',
    );

  it('takes what is not UTF-8 as Windows-1252', async () => {
    const workspace = new Workspace({
      'a.js': Buffer.from("console.log('\x80\x92\x96\x9f\xe9');", 'latin1'),
    });
    const {stdout} = await workspace.succeed('bundle a.js --output_mode script');
    expect(evaluate(stdout).logged).toEqual(['€’–Ÿé']);
  });

  it('does not count a chain of `else if` or of `? :` as nesting', async () => {
    const workspace = new Workspace({
      'a.js': `${'if (a) b(); else '.repeat(5000)}goog.isThing();\nx = ${'a ? b : '.repeat(5000)}goog.isOther();`,
    });
    const {problems} = JSON.parse((await workspace.reclosure('check --json')).stdout);
    expect(problems.map(({line, code}) => `${line} ${code}`)).toEqual([
      '1 unknown-member',
      '2 unknown-member',
    ]);
  });

  it("builds acorn's own tree for such chains, and refuses what it refuses", () => {
    const fill =
      (...forms) =>
      (...parts) =>
        fc
          .tuple(fc.constantFrom(...forms), ...parts)
          .map(([form, ...texts]) => form.replace(/[XYZ]/g, (mark) => texts['XYZ'.indexOf(mark)]));
    const {statement} = fc.letrec((tie) => ({
      value: fc.oneof(
        {maxDepth: 4},
        fc.constant('a'),
        fill(
          'X ? Y : Z',
          'a ? b : X ? Y : Z',
          'a = X',
          'a => X',
          '(X)',
          'X + Y',
          '[X, ...Y,]',
          'a[X]',
          '[X Y]',
          'X ? Y',
        )(tie('value'), tie('value'), tie('value')),
      ),
      statement: fc.oneof(
        {maxDepth: 3},
        tie('value').map((text) => `${text};`),
        fill(
          'if (X) Y',
          'if (X) Y else Z',
          'if (a) Y else if (X) Z',
          '{Y Z}',
          'Y else Z',
        )(tie('value'), tie('statement'), tie('statement')),
      ),
    }));
    const treeOf = (parser, code) => {
      try {
        return JSON.parse(JSON.stringify(parser.parse(code, {ecmaVersion: 'latest'})));
      } catch {
        return 'refused';
      }
    };
    for (const code of fc.sample(statement, {seed: 1, numRuns: 500}))
      expect(treeOf(BoundedParser, code)).withContext(code).toEqual(treeOf(acorn.Parser, code));
  });

  it('reads an array of 30 MB in little memory', async () => {
    const row = "1234567, -1234567, 'some words', [1234567, null], {key: true},";
    const {stdout} = await depsWithin(192, `x = [${row.repeat(30e6 / row.length)}];`);
    expect(stdout).toContain("['a']");
  });

  it('refuses more code than its memory can hold', async () => {
    expect(await depsWithin(128, 'a(b);'.repeat(2e6))).toEqual({
      status: 1,
      stdout: '',
      stderr: jasmine.stringMatching(
        /^a.js:1:1: this has more code than Node's \d+ MB of memory can hold/,
      ),
    });
  });
});

describe('reclosure, writing a file,', () => {
  it('keeps its mode, whatever the umask', async () => {
    const workspace = new Workspace({'a.js': "goog.provide('a');", 'deps.txt': ''});
    fs.chmodSync(workspace.path('deps.txt'), 0o664);
    await workspace.run(
      'sh',
      '-c',
      'umask 077; "$@"',
      'sh',
      process.execPath,
      CLI,
      'deps',
      '-o',
      'deps.txt',
    );
    expect([
      workspace.read('deps.txt'),
      fs.statSync(workspace.path('deps.txt')).mode & 0o777,
    ]).toEqual([jasmine.stringContaining("['a']"), 0o664]);
  });

  /** Runs the command, which gets `signal` right after it writes its first temporary file. */
  async function interrupt(signal, line) {
    const workspace = new Workspace({
      'a.js': 'console.log(1);',
      'out/app.js': 'earlier',
      'signal.cjs': `const fs = require('fs'), write = fs.writeFileSync;
        fs.writeFileSync = (...args) => { write(...args); fs.writeFileSync = write; process.kill(process.pid, '${signal}'); };`,
    });
    const child = spawn(process.execPath, ['--require', './signal.cjs', CLI, ...line.split(' ')], {
      cwd: workspace.folder,
      env: {...process.env, TMPDIR: workspace.path('out')},
      stdio: 'ignore',
    });
    const [, endedBy] = await once(child, 'exit');
    return [endedBy, fs.readdirSync(workspace.path('out')).sort(), workspace.read('out/app.js')];
  }

  it('finishes before Ctrl-C ends it', async () => {
    expect(await interrupt('SIGINT', 'bundle a.js --output_mode script -o out/app.js')).toEqual([
      'SIGINT',
      ['app.js', 'app.js.map'],
      jasmine.stringContaining('console.log(1)'),
    ]);
  });

  it('leaves nothing behind when it is ended while the compiler runs', async () => {
    expect(await interrupt('SIGTERM', 'compile a.js -o out/app.js')).toEqual([
      'SIGTERM',
      ['app.js'],
      'earlier',
    ]);
  });
});
