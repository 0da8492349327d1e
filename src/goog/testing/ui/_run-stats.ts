/** @fileoverview The charts and the table of a run of many test pages. */

import type {DomHelper} from '../../dom/dom.js';
import {ChartType, ServerChart} from '../../ui/serverchart.js';
import {TableSorter} from '../../ui/tablesorter.js';
import type {PageStats} from './_test-frame.js';

const BAR_COLOR = 'ff9900';

const newChart = (type: ChartType): ServerChart =>
  new ServerChart(type, 500, 250, null, ServerChart.CHART_SERVER_HTTPS_URI);

/** Its labels are the buckets' starts, divided by `unit`. */
export function histogram(
  values: number[],
  bucketSize: number,
  unit: number,
  subject: string,
): ServerChart {
  const counts = [0];
  values.forEach((value) => {
    const bucket = Math.floor(value / bucketSize);
    while (counts.length <= bucket) counts.push(0);
    counts[bucket]++;
  });
  const tallest = counts.reduce((most, count) => Math.max(most, count));
  const ticks: string[] = [];
  for (let tick = 0; tick <= tallest; tick += Math.ceil(tallest / 10) || 1) ticks.push(`${tick}`);

  const chart = newChart(ChartType.VERTICAL_STACKED_BAR);
  chart.setTitle(`Histogram showing distribution of\n${subject}`);
  chart.addDataSet(counts, BAR_COLOR);
  chart.setLeftLabels(ticks);
  chart.setGridY(ticks.length - 1);
  chart.setXLabels(counts.map((_count, bucket) => `${(bucket * bucketSize) / unit}`));
  return chart;
}

/** How the time divides between running tests and loading them. */
export function timePie(pages: PageStats[]): ServerChart {
  const total = pages.reduce((sum, page) => sum + page['totalTime'], 0);
  const running = pages.reduce((sum, page) => sum + page['runTime'], 0);
  const chart = newChart(ChartType.PIE);
  chart.setMaxValue(total);
  chart.addDataSet([running, total - running], BAR_COLOR);
  chart.setXLabels([`Test execution (${running}ms)`, `Loading (${total - running}ms)`]);
  return chart;
}

/** Adds a table with a row for each page, and returns what sorts it. */
export function addTable(
  parent: Element,
  pages: PageStats[],
  basePath: string,
  dom: DomHelper,
): TableSorter {
  const row = (tag: string, cells: (string | Element)[], firstCentered: boolean): Element =>
    dom.createDom(
      'TR',
      null,
      cells.map((cell, at) =>
        dom.createDom(tag, at > 1 || (!at && firstCentered) ? 'center' : null, cell),
      ),
    );
  const titles = [' ', 'Test file', 'Num files loaded', 'Run time (ms)', 'Total time (ms)'];
  const rows = pages.map((page, at) => {
    const file = page['testFile'];
    const link = dom.createDom('A', {'href': basePath + file, 'target': '_blank'}, file);
    return row(
      'TD',
      [
        `${at + 1}`,
        link,
        `${page['numFilesLoaded']}`,
        `${page['runTime']}`,
        `${page['totalTime']}`,
      ],
      true,
    );
  });
  const head = dom.createDom('THEAD', {'style': 'cursor: pointer'}, row('TH', titles, false));
  const table = dom.createDom('TABLE', null, head, dom.createDom('TBODY', null, rows));
  parent.appendChild(table);

  const sorter = new TableSorter(dom);
  sorter.setDefaultSortFunction(TableSorter.numericSort);
  sorter.setSortFunction(1, TableSorter.alphaSort);
  sorter.decorate(table);
  return sorter;
}
