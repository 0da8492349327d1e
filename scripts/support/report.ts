/** Adds up the results of a test run, and prints them. */

export interface Outcome {
  passed: number;
  failures: string[];
  /** Specs that state why they do not apply to this target. */
  inapplicable: number;
  /** The specs that fail on the original too, in a browser other than the one that they describe. */
  excused?: string[];
}

export const failure = (message: string): Outcome => ({
  passed: 0,
  failures: [message],
  inapplicable: 0,
});

/** The most failures that are printed under one label. */
const FAILURES_SHOWN = 25;

export class Report {
  readonly rows = new Map<string, Required<Outcome> & {cached: number}>();

  constructor(private readonly print: (line: string) => void = console.log) {}

  /** Failures are printed at once, and the rest by `finish`. */
  add(
    label: string,
    {passed, failures, inapplicable, excused = []}: Outcome,
    isCached = false,
  ): void {
    const row = this.rows.get(label) ?? {
      passed: 0,
      failures: [],
      inapplicable: 0,
      excused: [],
      cached: 0,
    };
    this.rows.set(label, row);
    row.passed += passed;
    row.inapplicable += inapplicable;
    row.excused.push(...excused);
    for (const name of excused) this.print(`ALIKE [${label}] ${name}`);
    if (isCached) row.cached += passed;
    for (const message of failures) {
      if (row.failures.push(message) <= FAILURES_SHOWN) this.print(`FAIL [${label}] ${message}\n`);
    }
  }

  /** Prints the totals, and gives the exit status. A run in which nothing passed has failed. */
  finish(): number {
    const total = {passed: 0, failed: 0};
    for (const label of [...this.rows.keys()].sort()) {
      const {passed, failures, inapplicable, excused, cached} = this.rows.get(label)!;
      const asides = [
        inapplicable ? ` (${inapplicable} do not apply)` : '',
        excused.length ? ` (${excused.length} fail on the original too)` : '',
        cached ? ` (${cached} from the cache)` : '',
      ];
      this.print(
        `${label.padEnd(24)} ${passed} of ${passed + failures.length} hold${asides.join('')}`,
      );
      total.passed += passed;
      total.failed += failures.length;
    }
    this.print(`${total.passed} passed, ${total.failed} failed`);
    return total.failed || !total.passed ? 1 : 0;
  }
}
