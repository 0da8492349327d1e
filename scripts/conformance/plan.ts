/** Decides what one run of the suite consists of: its specs, as one script, and the namespaces that they use. */
import * as esbuild from 'esbuild';
import {globSync} from 'tinyglobby';
import {PROVIDERS} from '../support/namespaces.js';
import {inProject} from '../support/paths.js';

export const TARGETS = ['original', 'uncompiled', 'bundle', 'esm', 'differential'] as const;
export const PLATFORMS = ['node', 'chromium'] as const;
export type Target = (typeof TARGETS)[number];
export type Platform = (typeof PLATFORMS)[number];

export interface Outcome {
  passed: number;
  failures: string[];
  /** Specs that state why they do not apply to this target. */
  inapplicable: number;
}

export interface Plan {
  target: Target;
  namespaces: string[];
  /** Defines the specs and `runConformance()`, once the library and Jasmine have loaded. */
  script: string;
}

const SUITE = inProject('conformance');
const ALWAYS = ['goog.browser.diff.js'];

export const inSuite = (pattern: string): string[] => globSync(pattern, {cwd: SUITE}).sort();

/** `*.spec.js` runs on each library, `*.diff.js` on both at once; `.browser` or `.node` before that limits the platform. */
function specFiles(target: Target, platform: Platform, prefixes: string[]): string[] {
  const other = platform === 'node' ? '.browser.' : '.node.';
  const isChosen = (file: string) =>
    !prefixes.length || ALWAYS.includes(file) || prefixes.some((prefix) => file.startsWith(prefix));
  return inSuite(target === 'differential' ? '**/*.diff.js' : '**/*.spec.js').filter(
    (file) => !file.includes(other) && isChosen(file),
  );
}

/** The namespaces that `code` names, by way of any of the variables that hold a library. */
function namespacesIn(code: string): string[] {
  const used = new Set<string>();
  // `const {array, Uri} = goog` names goog.array and goog.Uri.
  const spelled = code.replace(
    /\{([\w\s,:]+)\} = (\w[\w.]*)/g,
    (_match, keys: string, owner: string) => keys.replace(/(^|,)\s*/g, ` ${owner}.`),
  );
  for (const [, tail] of spelled.matchAll(/\b(?:goog|original|ours|lib)\d*((?:\.\w+)+)/g)) {
    for (let name = `goog${tail}`; name.includes('.'); name = name.replace(/\.\w+$/, ''))
      used.add(name);
  }
  return [...PROVIDERS.keys()].filter((name) => used.has(name));
}

/** The namespaces whose sources mirror the specs that `prefixes` choose. */
export function subjectOf(prefixes: string[]): string[] {
  const isChosen = (file: string) =>
    !prefixes.length || prefixes.some((prefix) => file.startsWith(`src/goog/${prefix}`));
  return [...PROVIDERS].filter(([, {path}]) => isChosen(path)).map(([name]) => name);
}

export async function plan(
  target: Target,
  platform: Platform,
  prefixes: string[],
): Promise<Plan | undefined> {
  const files = specFiles(target, platform, prefixes);
  if (!files.length) return undefined;
  const {outputFiles} = await esbuild.build({
    stdin: {
      contents: ['support/boot.js', ...files].map((file) => `import './${file}';`).join('\n'),
      resolveDir: SUITE,
    },
    bundle: true,
    write: false,
    // The package's `sideEffects` list does not cover the specs.
    ignoreAnnotations: true,
    platform: platform === 'node' ? 'node' : 'browser',
    define: {CONFORMANCE_TARGET: JSON.stringify(target)},
  });
  const [{text: script}] = outputFiles;
  // A page loads the whole subject, so that the check for members with no spec sees it.
  const wanted = new Set([
    ...namespacesIn(script),
    ...(platform === 'node' ? [] : subjectOf(prefixes)),
  ]);
  return {target, script, namespaces: [...PROVIDERS.keys()].filter((name) => wanted.has(name))};
}
