/** Decides which spec files run where, and which of them share a page or a process. */
import {PROVIDERS} from '../support/namespaces.js';
import type {Outcome} from '../support/report.js';
import type {Spec} from './specs.js';

export const TARGETS = ['original', 'uncompiled', 'bundle', 'esm', 'jar', 'differential'] as const;
export const PLATFORMS = ['node', 'chromium', 'firefox', 'webkit'] as const;
export const USUAL_PLATFORMS: readonly Platform[] = ['node', 'chromium'];
export type Target = (typeof TARGETS)[number];
export type Platform = (typeof PLATFORMS)[number];

/** What runs in one page or process. */
export interface Job {
  target: Target;
  specs: Spec[];
  /** Parents come before their children. */
  namespaces: string[];
}

/** By spec file, and under `''` what went wrong outside any. */
export type Outcomes = Record<string, Outcome>;

/** A job that takes longer, in milliseconds, has hung. */
export const JOB_TIME_LIMIT = 600_000;

/** A new page or process costs more than most spec files do, yet the pool needs jobs to share out. */
const FILES_PER_JOB = 24;

/** `*.spec.js` runs on each library, `*.diff.js` on both at once; `.browser` or `.node` before that limits the platform. */
export const runsOn = (file: string, target: Target, platform: Platform): boolean =>
  file.endsWith(target === 'differential' ? '.diff.js' : '.spec.js') &&
  !file.includes(platform === 'node' ? '.browser.' : '.node.') &&
  // The jar has the tree's code in another form, so one platform is enough for each file.
  (target !== 'jar' || platform === 'node' || file.includes('.browser.'));

export const isChosen = (path: string, prefixes: readonly string[]): boolean =>
  !prefixes.length || prefixes.some((prefix) => path.startsWith(prefix));

/** Whether a spec file tests base.js, whose loader must then be as a user's page has it. */
export const isOfBase = ({file}: Spec): boolean => file.startsWith('base/');

/** The namespaces whose sources mirror the specs that `prefixes` choose. */
export const subjectOf = (prefixes: readonly string[]): string[] =>
  [...PROVIDERS]
    .filter(([, {path}]) => isChosen(path.replace('src/goog/', ''), prefixes))
    .map(([name]) => name);

/** A browser spec file has a job to itself. The rest, which leave the page alone, run in batches. */
export function jobsFor(target: Target, specs: Spec[]): Job[] {
  const alone = specs.filter(({file}) => file.includes('.browser.'));
  const ofBase = specs.filter((spec) => isOfBase(spec) && !alone.includes(spec));
  // The test framework installs globals and captures the log.
  const ofTesting = specs.filter(
    (spec) => /\btesting[/.]/.test(spec.file) && !alone.includes(spec),
  );
  const rest = specs.filter(
    (spec) => ![alone, ofBase, ofTesting].some((own) => own.includes(spec)),
  );
  const batches = Array.from({length: Math.ceil(rest.length / FILES_PER_JOB)}, (_, at) =>
    rest.slice(at * FILES_PER_JOB, (at + 1) * FILES_PER_JOB),
  );
  return [...batches, ofBase, ofTesting, ...alone.map((spec) => [spec])]
    .filter((group) => group.length)
    .map((group) => {
      const wanted = new Set(group.flatMap(({namespaces}) => namespaces));
      const namespaces = [...PROVIDERS.keys()].filter((name) => wanted.has(name));
      return {target, specs: group, namespaces};
    });
}

/** Defines a job's specs, once its library and the harness have loaded. */
export const specScript = ({target, specs}: Job): string =>
  [`globalThis.CONFORMANCE_TARGET = '${target}';`, ...specs.map(({script}) => script)].join('\n');
