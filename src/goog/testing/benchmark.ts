/**
 * @fileoverview Once the page has loaded, times each global function whose name starts with `benchmark`,
 * and shows a table in the page's place. `?times=50` sets the number of runs, which is 200 by default.
 * @provide goog.testing.benchmark
 * @sideEffects
 */

import {global} from '../../base/base.js';
import {PerformanceTable} from './performancetable.js';
import {PerformanceTimer} from './performancetimer.js';
import {TestCase} from './testcase.js';

function newTable(): PerformanceTable {
  const runs = /[?&]times=([^?&]+)/i.exec(location.search)?.[1];
  const timer = new PerformanceTimer(Number(runs ?? 200));
  timer.setDiscardOutliers(true);
  return new PerformanceTable(document.body, timer, 2);
}

function runBenchmarks(): void {
  let table: PerformanceTable | null = null;
  for (const owner of TestCase.getGlobals() as any[]) {
    for (const name of Object.keys(owner).sort()) {
      if (!name.startsWith('benchmark') || typeof owner[name] !== 'function') continue;
      table ??= newTable();
      table.run(owner[name], name);
    }
  }
}

/** The bundle of the framework has this file too, so it must leave a page of tests as it is. */
function install(): void {
  const earlier: any = global.onload;
  global.onload = (event: Event | null) => {
    if (earlier) earlier(event);
    runBenchmarks();
  };
}

if (global.document) install();
