/** The code that puts each target's library in place. */
import fs from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import {bundleOf, canUse, TIERS, type Tier} from '../../build/folders.js';
import {lastSegment} from '../../build/sources.js';
import {wrapModule} from '../../src/base/module-wrapper.js';
import {PROVIDERS} from '../support/namespaces.js';
import {JAR_ROOT, ORIGINAL, ROOT} from '../support/paths.js';
import {exposeModules, filesFor, isolatedLibrary, readTree} from '../support/tree.js';
import type {Job, Target} from './plan.js';

/** The scripts of the `bundle` target that a job needs, in the order in which they load. */
export function bundleScripts({namespaces}: Job): string[] {
  const used: Tier[] = ['core', ...namespaces.map((name) => PROVIDERS.get(name)!.tier)];
  return (Object.keys(TIERS) as Tier[])
    .filter((tier) => used.some((user) => canUse(user, tier)))
    .map(bundleOf);
}

const trees = new Map<string, ReturnType<typeof readTree>>();

/** The package that holds an uncompiled target. */
export const rootOf = (target: Target): string =>
  target === 'original' ? ORIGINAL : target === 'jar' ? JAR_ROOT : ROOT;

/** The package of an uncompiled target, and those of the job's namespaces that it has. */
function uncompiled({target, namespaces}: Job) {
  const root = rootOf(target);
  const tree = trees.get(root) ?? readTree(root);
  trees.set(root, tree);
  return {root, tree, known: namespaces.filter((name) => tree.has(name))};
}

/** For the debug loader: two scripts, since in a page the first one's files run after it has ended. */
export function throughLoader(job: Job): [string, string] {
  const {known} = uncompiled(job);
  return [known.map((name) => `goog.require('${name}');`).join('\n'), exposeModules(known)];
}

/**
 * One script that runs the files that the debug loader would fetch one by one, at a tenth of the
 * cost. `sources` has the text of each under the name that stack traces and coverage give it.
 */
export function inOneScript(job: Job): {script: string; sources: Map<string, string>} {
  const {root, tree, known} = uncompiled(job);
  const sources = new Map(
    filesFor(tree, known).map(({file, isModule}) => {
      const code = fs.readFileSync(file, 'utf8');
      const name = path.relative(root, file);
      // A script's constants are globals, but `eval` would keep them to itself.
      const script = isModule ? wrapModule(code) : code.replace(/^const (?=assert)/gm, 'var ');
      return [name, `${script}\n//# sourceURL=${name}`];
    }),
  );
  const steps = [...sources.values()].map((code) => `(0, eval)(${JSON.stringify(code)});`);
  return {script: [...steps, exposeModules(known)].join('\n'), sources};
}

/** Sets the globals `original` and `ours`. */
export const bothLibraries = ({namespaces}: Job): string =>
  `globalThis.original = ${isolatedLibrary(ORIGINAL, namespaces)};\nglobalThis.ours = ${isolatedLibrary(ROOT, namespaces)};`;

/** A module that assembles a global `goog` from the package's ES module entries. */
export function fromEsModules({namespaces}: Job): string {
  const steps = namespaces.map((name, at) => {
    const {namespace, main} = PROVIDERS.get(name)!;
    const entry = name.replace('goog.', '').replaceAll('.', '/');
    const value =
      main || namespace !== name ? `module${at}.${lastSegment(name)} ?? {}` : `{...module${at}}`;
    return `import * as module${at} from 'reclosure/${entry}';\ngoog.exportSymbol('${name}', ${value});`;
  });
  return `import * as base from 'reclosure/goog';\nglobalThis.goog = {...base};\n${steps.join('\n')}`;
}

/** `fromEsModules` as an app's bundler leaves it: without what is unused and declares no side effect. */
export async function afterEsbuild(job: Job): Promise<string> {
  const {outputFiles} = await esbuild.build({
    stdin: {contents: fromEsModules(job), resolveDir: ROOT},
    bundle: true,
    write: false,
    // Its warnings are of interfaces, which have no value, and of the imports that it drops.
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}
