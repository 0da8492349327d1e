import {launchChromium} from '../support/chromium.js';
import {runInChromium} from './in-chromium.js';
import {runInNode} from './in-node.js';
import {isWellNamed} from './names.js';
import {inSuite, plan, subjectOf, type Outcome, type Platform, type Target} from './plan.js';

export interface Tally {
  passed: number;
  failed: number;
}

/** The most failures that are printed for one target. */
const FAILURES_SHOWN = 25;

function print(label: string, {passed, failures, inapplicable}: Outcome): void {
  for (const failure of failures.slice(0, FAILURES_SHOWN))
    console.log(`FAIL [${label}] ${failure}\n`);
  const aside = inapplicable ? ` (${inapplicable} do not apply)` : '';
  console.log(`${label.padEnd(24)} ${passed} of ${passed + failures.length} hold${aside}`);
}

/** Runs the specs whose paths start with one of `prefixes`, or all, on each target and platform. */
export async function runConformance(
  targets: readonly Target[],
  platforms: readonly Platform[],
  prefixes: string[],
): Promise<Tally> {
  const tally = {passed: 0, failed: 0};
  for (const file of inSuite('**/*.{spec,diff}.js').filter((file) => !isWellNamed(file))) {
    console.log(`FAIL conformance/${file} is named after no source, nor after its folder.`);
    tally.failed++;
  }
  const subject = [
    ...subjectOf(prefixes),
    ...(!prefixes.length || prefixes.includes('base') ? ['goog'] : []),
  ];
  for (const platform of platforms) {
    const browser = platform === 'chromium' ? await launchChromium() : undefined;
    for (const target of targets) {
      const planned = await plan(target, platform, prefixes);
      if (!planned) continue;
      const outcome = await (browser
        ? runInChromium(planned, browser, subject)
        : runInNode(planned));
      print(`${platform} ${target}`, outcome);
      tally.passed += outcome.passed;
      tally.failed += outcome.failures.length;
    }
    await browser?.close();
  }
  return tally;
}

export function finish({passed, failed}: Tally): never {
  console.log(`${passed} passed, ${failed} failed`);
  process.exit(failed || !passed ? 1 : 0);
}
