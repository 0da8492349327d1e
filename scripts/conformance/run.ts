/** Runs the conformance suite, or a part of it. */
import {runPooled, type Task} from '../support/pool.js';
import {failure, type Report} from '../support/report.js';
import {CACHE, OriginalResults} from './cache.js';
import {Chromium} from './in-chromium.js';
import {runInNode} from './in-node.js';
import {OtherBrowser} from './in-webdriver.js';
import {isWellNamed} from './names.js';
import {isChosen, jobsFor, runsOn, subjectOf, TARGETS, USUAL_PLATFORMS} from './plan.js';
import type {Job, Outcomes, Platform, Target} from './plan.js';
import {bundleHarness, bundleSpecs, inSuite, SUITE, type Spec} from './specs.js';

export interface Options {
  /** How the paths of the chosen spec files start. With none, all are chosen. */
  prefixes: readonly string[];
  targets: readonly Target[];
  platforms: readonly Platform[];
  suite: string;
  /** The folder of the results on the original, or null to run every spec on it. */
  cache: string | null;
  /** Further work for the same pool, which starts first. */
  otherTasks: readonly Task[];
}

const DEFAULTS: Options = {
  prefixes: [],
  targets: TARGETS,
  platforms: USUAL_PLATFORMS,
  suite: SUITE,
  cache: CACHE,
  otherTasks: [],
};

/** Compares the constants of whichever namespaces are chosen, so it joins every run. */
const CONSTANTS = 'goog.browser.diff.js';

/** The spec files to run. A filter that finds none, and a file that no filter would find, are failures. */
function chooseFiles({prefixes, targets, platforms, suite}: Options, report: Report): string[] {
  const all = inSuite('**/*.{spec,diff}.js', suite);
  const runnable = all.filter((file) =>
    targets.some((target) => platforms.some((platform) => runsOn(file, target, platform))),
  );
  for (const file of all.filter((file) => !isWellNamed(file)))
    report.add('suite', failure(`${file} is named after no source, nor after its folder.`));
  const idle = prefixes.filter((prefix) => !runnable.some((file) => file.startsWith(prefix)));
  for (const prefix of idle)
    report.add(
      'suite',
      failure(`No spec file for these targets and platforms starts with '${prefix}'.`),
    );
  return idle.length
    ? []
    : runnable.filter((file) => file === CONSTANTS || isChosen(file, prefixes));
}

/** Reports what `cache` knows of `specs`, and gives the tasks that run the rest. */
function tasksFor(
  {target, label, specs}: {target: Target; label: string; specs: Spec[]},
  run: (job: Job) => Promise<Outcomes>,
  report: Report,
  cache?: OriginalResults,
): Task[] {
  const unknown = specs.filter((spec) => {
    const known = cache?.get(spec);
    if (known) report.add(label, known, true);
    return !known;
  });
  return jobsFor(target, unknown).map((job) => async () => {
    const files = job.specs.map(({file}) => file).join(', ');
    const outcomes = await run(job).catch((error): Outcomes => ({'': failure(String(error))}));
    for (const [file, outcome] of Object.entries(outcomes)) {
      const failures = outcome.failures.map((text) => (file ? text : `${files}\n  ${text}`));
      report.add(label, {...outcome, failures});
    }
    if (outcomes['']) return;
    for (const spec of job.specs) {
      const outcome = outcomes[spec.file];
      if (!outcome) report.add(label, failure(`${spec.file} ran no spec.`));
      else if (!outcome.failures.length) cache?.set(spec, outcome);
    }
  });
}

export async function runConformance(report: Report, given: Partial<Options>): Promise<void> {
  const options = {...DEFAULTS, ...given};
  const {prefixes, targets, platforms, suite, cache} = options;
  const files = chooseFiles(options, report);
  if (!files.length) return runPooled(options.otherTasks);

  const subject = subjectOf(prefixes);
  const [harness, bundled] = await Promise.all([bundleHarness(), bundleSpecs(files, suite)]);
  const all = bundled.map((spec) =>
    spec.file === CONSTANTS ? {...spec, namespaces: [...spec.namespaces, ...subject]} : spec,
  );
  const chromium = platforms.includes('chromium') ? await Chromium.launch(harness, suite) : null;
  const browsers = new Map<Platform, Chromium | OtherBrowser>(chromium && [['chromium', chromium]]);
  try {
    for (const platform of platforms)
      if (platform === 'firefox' || platform === 'webkit')
        browsers.set(platform, await OtherBrowser.launch(platform, harness, suite));
    // The differential jobs are the longest, so they start first.
    const tasks = TARGETS.toReversed()
      .filter((target) => targets.includes(target))
      .flatMap((target) =>
        platforms.flatMap((platform) => {
          const browser = browsers.get(platform);
          const engine = `${platform} ${browser?.version ?? process.version}`;
          const specs = all.filter(({file}) => runsOn(file, target, platform));
          return tasksFor(
            {target, label: `${platform} ${target}`, specs},
            (job) => browser?.run(job) ?? runInNode(job, harness),
            report,
            cache && target === 'original' ? new OriginalResults(cache, suite, engine) : undefined,
          );
        }),
      );
    await runPooled([...options.otherTasks, ...tasks]);

    if (!chromium || !targets.includes('uncompiled')) return;
    const names = await chromium.neverCalled([
      ...subject,
      ...(isChosen('base/', prefixes) ? ['goog'] : []),
    ]);
    if (names.length)
      report.add(
        'chromium uncompiled',
        failure(`No spec calls these public members:\n${names.join(' ')}`),
      );
  } finally {
    for (const browser of browsers.values()) await browser.close();
  }
}
