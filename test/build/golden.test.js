// golden/in has a source for each pass, and golden/out what the build makes of it.
// After a deliberate change, run with UPDATE_GOLDEN=1 and read the diff.
import fs from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import {reachable} from '../../build/graph.ts';
import {link} from '../../build/link/link.ts';
import {byNamespace, printFile} from '../../build/link/tree-file.ts';
import {writeTree} from '../../build/output.ts';
import {joinBase} from '../../build/passes/base-script.ts';
import {format} from '../../build/passes/format.ts';
import {PURE} from '../../build/passes/intrinsics.ts';
import {parseSource, readSources} from '../../build/sources.ts';
import {esmTree} from '../../build/steps/esm-tree.ts';
import {translateAll} from '../../build/translate.ts';
import {COMPILERS, runCompiler} from '../../scripts/support/compile.ts';
import {inProject} from '../../scripts/support/paths.ts';
import {wrapModule} from '../../src/base/module-wrapper.ts';
import {evaluate, Workspace} from '../support/workspace.js';

const GOLDEN = 'test/build/golden';
const BASE = inProject('closure/goog/base.js');
const read = (...parts) => fs.readFileSync(inProject(GOLDEN, ...parts), 'utf8');

const samples = fs.readdirSync(inProject(GOLDEN, 'in')).map((name) => {
  const folder = name.startsWith('base-') ? 'src/base' : 'src/goog/math';
  return parseSource(`${folder}/${name}`, read('in', name));
});
const needed = [...readSources().values()].filter((one) => one.isBase || one.path === PURE);
const sources = new Map([...needed, ...samples].map((source) => [source.path, source]));
const library = await translateAll(sources);

/** The code of each file of the tree in `form`, in load order. */
async function treeIn(form) {
  const files = link(library, form);
  const byName = byNamespace(files);
  const ordered = reachable(files, ({requires}) => requires.map((name) => byName.get(name)));
  return Promise.all(ordered.map(async (file) => ({...file, code: await printFile(file)})));
}

const outputs = new Map(
  (await treeIn('module')).map(({output, code}) => [path.basename(output), code]),
);
for (const source of library.filter((one) => samples.some((sample) => sample.path === one.path))) {
  const stem = path.basename(source.path, '.ts');
  if (!source.isBase) outputs.set(`${stem}.mjs`, source.esm.code);
  else
    outputs.set(
      `${stem}.js`,
      await format(joinBase([{source, code: source.baseCode}], source.exported)),
    );
}
if (process.env.UPDATE_GOLDEN) {
  const files = [...outputs].map(([name, code]) => [`${GOLDEN}/out/${name}`, code]);
  writeTree([`${GOLDEN}/out`], new Map(files));
}

const PROGRAM = `goog.provide('app');
goog.require('goog.golden.Greeting');
goog.require('goog.golden.Letter.Stamp');
goog.require('goog.golden.Sender');
goog.require('goog.golden.folding');
goog.require('goog.golden.importer');
console.log(goog.golden.folding.TOTAL, goog.golden.importer.greet());
goog.golden.Greeting = {text: 'hallo'};
console.log(goog.golden.importer.greet());
console.log(new goog.golden.Sender().write().reply().write().weight, goog.golden.Letter.Stamp.FIRST_CLASS);`;
const LOGGED = ['114 hello 100', 'hallo 100', '100 1'];

describe('the build', () => {
  it('makes the golden files and no others', () => {
    expect([...outputs.keys()].sort()).toEqual(fs.readdirSync(inProject(GOLDEN, 'out')).sort());
  });

  for (const [name, code] of outputs)
    it(`makes ${name}`, () => expect(code).toBe(read('out', name)));

  for (const form of ['module', 'provide']) {
    it(`links files with goog.${form} that run, and in which stubs reach their callers`, async () => {
      const scripts = (await treeIn(form)).map((file) =>
        file.form === 'module' ? wrapModule(file.code) : file.code,
      );
      const stubs = `goog.golden.Letter = function () { this.weight = 7; };
        goog.golden.folding.double = () => 0;
        console.log(goog.golden.importer.greet(), goog.golden.folding.sum(1));`;
      const base = `var CLOSURE_NO_DEPS = true; ${fs.readFileSync(BASE, 'utf8')}`;
      expect(evaluate(base, ...scripts, PROGRAM, stubs).logged).toEqual([...LOGGED, 'hallo 7 112']);
    });

    for (const [age, compiler] of Object.entries(COMPILERS)) {
      it(`links files with goog.${form} that the ${age} compiler takes with no warning`, async () => {
        const files = (await treeIn(form)).map(({output, code}) => [path.basename(output), code]);
        const workspace = new Workspace({...Object.fromEntries(files), 'app.js': PROGRAM});
        const flags = ['--warning_level=VERBOSE', '--dependency_mode=SORT_ONLY'];
        const {code, warnings} = await runCompiler(
          [...flags, BASE, workspace.path('*.js')],
          compiler,
        );
        expect([warnings, evaluate(code).logged]).toEqual(['', LOGGED]);
      });
    }
  }

  it('lets a bundler drop an unused ES module only if its header declares no side effect', async () => {
    const tree = Object.fromEntries(esmTree(library, sources));
    const imports = ['importer', 'folding'].map(
      (name) => `import './dist/esm/goog/math/${name}.js';`,
    );
    const {outputFiles} = await esbuild.build({
      stdin: {contents: imports.join(''), resolveDir: new Workspace(tree).folder},
      bundle: true,
      write: false,
      logLevel: 'silent',
    });
    expect(evaluate(outputFiles[0].text).registered).toBeTrue();
    expect(outputFiles[0].text).not.toContain('folding');
  });
});
