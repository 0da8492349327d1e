import fs from 'node:fs';
import {ROOT} from '../../scripts/support/paths.ts';
import {normalize} from '../../src/cli/arguments.ts';
import {compilerCommand} from '../../src/cli/compiler/locate.ts';
import {evaluate, Workspace} from '../support/workspace.js';

/** A workspace whose compiler is a script, in the native package for `system`. */
function withCompiler(system, script, files) {
  const binary = `node_modules/google-closure-compiler-${system}/compiler`;
  const workspace = new Workspace({
    ...files,
    'node_modules/google-closure-compiler/index.js': '',
    [binary]: `#!${process.execPath}\n${script}`,
  });
  fs.chmodSync(workspace.path(binary), 0o755);
  return [workspace, workspace.path(binary)];
}

describe("the compiler's flags", () => {
  it('leave the earlier output when they ask for no code', async () => {
    const workspace = new Workspace({
      'main.js': 'console.log(1);',
      'out.txt': 'earlier',
      'flags.txt': '--checks_only\n',
    });
    const printed = {
      'compile main.js -o out.txt --checks_only=1': /^$/,
      'compile main.js -o out.txt --flagfile flags.txt --hash': /^$/,
      'compile main.js -o out.txt --print_tree': /^ROOT\b/,
      'bundle main.js --output_mode compiled -f --js_output_file=out.txt -f --print_ast':
        /^digraph/,
    };
    for (const [line, pattern] of Object.entries(printed)) {
      expect((await workspace.succeed(line)).stdout).toMatch(pattern);
      expect(workspace.read('out.txt')).withContext(line).toBe('earlier');
    }
    expect(workspace.read('manifest.json')).toBeUndefined();
  });

  it('reach it unchanged, from the command line and from a flag file', async () => {
    const workspace = new Workspace({
      'a.js':
        ['A', 'B', 'C']
          .map((name) => `/** @define {string} */ const ${name} = goog.define('${name}', '');`)
          .join('\n') + 'console.log(A, B, C);',
      'flags.txt':
        '\uFEFF--output_wrapper "/* \\"mine\\" */%output%"\r\n--define="C=two words"\r\n--checks_only=no',
    });
    const {stdout} = await workspace.succeed(
      'compile --continue_after_errors a.js --debug off --flagfile=flags.txt --rename_variable_prefix',
      '',
      '--define=A=é \\"x\\\\',
      '--define',
      'B=b',
    );
    expect(stdout).toMatch(/^\/\* "mine" \*\/console/);
    expect(evaluate(stdout).logged).toEqual(['é \\"x\\\\ b two words']);
  });

  it('take no file for a value where its help shows none', async () => {
    const {stdout} = await new Workspace().run(...compilerCommand(ROOT), '--help');
    // A long flag's alias and value are on its second line.
    const switches = [...stdout.matchAll(/^ (--\w+)(?: \([\w-]+\))? +:(?!.*\n \()/gm)].map(
      ([, flag]) => flag,
    );
    expect(switches.length).toBeGreaterThan(15);
    for (const flag of [...switches, '--continue_after_errors'])
      expect(normalize([flag, 'a.js'], {options: []}, true).at(-1))
        .withContext(flag)
        .toBe('a.js');
  });

  it("fit Windows's command line with a thousand entry points", async () => {
    const names = Array.from(
      {length: 1000},
      (_, at) => `src/a-folder-with-a-long-name/entry${at}.js`,
    );
    const [workspace] = withCompiler(
      {darwin: 'macos', linux: process.arch === 'arm64' ? 'linux-arm64' : 'linux'}[
        process.platform
      ],
      `if (process.argv.join(' ').length > 8191) throw new Error('The command line is too long.');
      const [program, ...args] = ${JSON.stringify(compilerCommand(ROOT))};
      require('child_process').execFileSync(program, [...args, ...process.argv.slice(2)], {stdio: 'inherit'});`,
      Object.fromEntries(names.map((name) => [name, 'console.log(1);'])),
    );
    const {stdout} = await workspace.succeed('compile src -O WHITESPACE_ONLY');
    expect(stdout.match(/console\.log\(1\)/g).length).toBe(1000);
  });
});

describe('the native compiler for macOS', () => {
  it('is found under either name of its package', () => {
    for (const system of ['osx', 'macos']) {
      const [workspace, binary] = withCompiler(system, '');
      expect(compilerCommand(workspace.folder, 'darwin')).toEqual([binary]);
    }
  });
});
