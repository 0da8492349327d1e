/** Turns spec files into scripts that run on every target and platform. */
import path from 'node:path';
import * as esbuild from 'esbuild';
import {globSync} from 'tinyglobby';
import {PROVIDERS} from '../support/namespaces.js';
import {inProject} from '../support/paths.js';

export const SUITE = inProject('conformance');

export interface Spec {
  /** The path from the suite's folder. */
  file: string;
  /** Defines the file's specs, inside a `describe` of its path. */
  script: string;
  namespaces: string[];
}

export const inSuite = (pattern: string, suite = SUITE): string[] =>
  globSync(pattern, {cwd: suite}).sort();

/** The namespaces that `code` names, by way of any of the variables that hold a library. */
function namespacesIn(code: string): string[] {
  const used = new Set<string>();
  // `const {array, Uri} = goog` names goog.array and goog.Uri.
  const spelled = code.replace(
    /\{([\w\s,:]+)\} = (\w[\w.]*)/g,
    (_match, keys: string, owner: string) => keys.replace(/(^|,)\s*/g, ` ${owner}.`),
  );
  const paths = [...spelled.matchAll(/\b(?:goog|original|ours|lib)\d*((?:\.\w+)+)/g)].map(
    ([, tail]) => `goog${tail}`,
  );
  // After `aria = goog.a11y.aria`, `aria.Role` names goog.a11y.aria.Role.
  for (const path of new Set(paths)) {
    const alias = new RegExp(`(?<![\\w.])${path.replace(/.*\./, '')}((?:\\.\\w+)+)`, 'g');
    for (const [, tail] of spelled.matchAll(alias)) paths.push(path + tail);
  }
  for (const path of paths) {
    for (let name = path; name.includes('.'); name = name.replace(/\.\w+$/, '')) used.add(name);
  }
  return [...PROVIDERS.keys()].filter((name) => used.has(name));
}

const OPTIONS = {
  bundle: true,
  write: false,
  // The package's `sideEffects` list does not cover the specs.
  ignoreAnnotations: true,
  external: ['node:*'],
  logLevel: 'silent',
} satisfies esbuild.BuildOptions;

/** All specs use the seeded copy of fast-check that is in the harness. */
const sharedFastCheck: esbuild.Plugin = {
  name: 'shared fast-check',
  setup(build) {
    build.onResolve({filter: /^fast-check$/}, ({path}) => ({path, namespace: 'harness'}));
    build.onLoad({filter: /./, namespace: 'harness'}, () => ({
      contents: 'export default globalThis.fastCheck;',
    }));
  },
};

/** Defines `runConformance()`, once Jasmine has loaded. */
export async function bundleHarness(): Promise<string> {
  const {outputFiles} = await esbuild.build({
    ...OPTIONS,
    entryPoints: [path.join(SUITE, 'support/boot.js')],
    minifyWhitespace: true,
  });
  return outputFiles[0].text;
}

export async function bundleSpecs(files: string[], suite: string): Promise<Spec[]> {
  const {outputFiles} = await esbuild.build({
    ...OPTIONS,
    absWorkingDir: suite,
    entryPoints: files.map((file) => `./${file}`),
    outbase: '.',
    outdir: '.',
    allowOverwrite: true,
    plugins: [sharedFastCheck],
  });
  const texts = new Map(outputFiles.map((output) => [output.path, output.text]));
  return files.map((file) => {
    const code = texts.get(path.join(suite, file))!;
    const script = `describe(${JSON.stringify(file)}, () => {${code}});`;
    return {file, script, namespaces: namespacesIn(code)};
  });
}
