/**
 * @fileoverview Shows timings in the page.
 * @provide goog.testing.PerformanceTable = PerformanceTable
 */

import {createDom} from '../dom/dom.js';
import {PerformanceTimer, Task, type TestFunction} from './performancetimer.js';

const STATISTICS = ['Average', 'Median', 'Std Dev', 'Minimum', 'Maximum'];

const cell = (kind: string, text: unknown): Element =>
  createDom('td', `test-${kind}`, String(text));

function tableHead(): Element {
  const heading = (text: string, span?: object): Element => createDom('th', span ?? null, text);
  const top = [
    heading('Test Description', {'rowSpan': 2}),
    heading('Runs', {'rowSpan': 2}),
    heading('Results (ms)', {'colSpan': 4}),
  ];
  const rows = [top, STATISTICS.map((name) => heading(name))];
  return createDom(
    'thead',
    null,
    rows.map((cells) => createDom('tr', null, cells)),
  );
}

/** A table with a row for each function that it has timed. */
export class PerformanceTable {
  private readonly rows: Element = createDom('tbody');
  private readonly stopwatch: PerformanceTimer;
  private readonly scale: number;

  /**
   * Replaces the content of `root`. Averages and deviations get `digits` decimals. With no timer, it
   * makes `numSamples` runs, or 5, and leaves out the fastest and the slowest.
   */
  constructor(
    root: Element,
    timer?: PerformanceTimer | null,
    digits?: number,
    numSamples?: number,
  ) {
    this.scale = 10 ** (digits || 0);
    this.stopwatch = timer ?? new PerformanceTimer(numSamples || 5);
    if (!timer) this.stopwatch.setDiscardOutliers(true);
    root.textContent = '';
    root.appendChild(
      createDom('table', {'class': 'test-results', 'cellspacing': 1}, tableHead(), this.rows),
    );
  }

  /** What it times with. */
  getTimer(): PerformanceTimer {
    return this.stopwatch;
  }

  /** Times `test`, and adds its row. */
  run(test: Function, description?: string): void {
    this.runTask(new Task(test as TestFunction), description);
  }

  /** The same for a task. */
  runTask(task: Task, description?: string): void {
    this.recordResults(this.stopwatch.runTask(task), description);
  }

  /** Adds a row for what a timer gave. It is marked if the times vary much. */
  recordResults(results: any, description?: string): void {
    const rounded = (value: number) => Math.round(value * this.scale) / this.scale;
    const [mean, spread] = [results['average'], results['standardDeviation']];
    const cells = [
      cell('description', description || 'No description'),
      cell('count', results['count']),
      cell('average', rounded(mean)),
      cell('median', results['median']),
      cell('standard-deviation', rounded(spread)),
      cell('minimum', results['minimum']),
      cell('maximum', results['maximum']),
    ];
    this.rows.appendChild(
      createDom('tr', mean < 0 || spread > mean / 2 ? 'test-suspicious' : null, cells),
    );
  }

  /** Adds a row that says why there is no result. */
  reportError(reason: unknown): void {
    const notice = cell('error', reason);
    notice.setAttribute('colspan', '5');
    this.rows.appendChild(createDom('tr', null, notice));
  }
}
