/**
 * `npm run bench` measures everything, and rewrites the figures in docs/performance.md and the README.
 * `npm run bench -- NAME…` runs only those groups or workloads, or `size` or `deps`, and rewrites only their tables.
 */
import os from 'node:os';
import {writeWhole} from '../build/output.js';
import {drawChart} from './bench/chart.js';
import {measureDeps} from './bench/deps.js';
import {median} from './bench/median.js';
import {APPS, sizeOf, SNAPSHOT} from './bench/size.js';
import {GROUPS, measureSpeed, type Speed} from './bench/speed.js';
import {fillSections} from './support/markdown.js';
import {ORIGINAL, ROOT} from './support/paths.js';

const PAGE = 'docs/performance.md';
const chosen = process.argv.slice(2);
const wants = (part: string) => !chosen.length || chosen.includes(part);

const geometricMean = (values: number[]) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
/** Of two middle values, the less flattering. */
const lowerMedian = (ratios: number[]) => -median(ratios.map((ratio) => -ratio));
const line = (cells: string[]) => `| ${cells.join(' | ')} |`;
const table = (heads: string[], rows: string[][]) =>
  [heads, heads.map(() => '---'), ...rows].map(line).join('\n');
const micros = (ms: number) => Number((ms * 1000).toPrecision(3)).toLocaleString('en');
const ratioOf = ({original, ours}: Speed) => original.ms / ours.ms;

function speedRow(speed: Speed): string[] {
  const {group, name, original, ours, peer, tenfold} = speed;
  const memory = tenfold?.peakKb && ours.peakKb ? (tenfold.peakKb / ours.peakKb).toFixed(1) : '';
  const growth = tenfold ? (tenfold.ms / ours.ms).toFixed(1) : '';
  return [
    group,
    name,
    micros(original.ms),
    micros(ours.ms),
    `**${ratioOf(speed).toFixed(ratioOf(speed) < 1.5 ? 2 : 1)}**`,
    peer ? `${micros(peer.ms)} (${peer.name})` : '',
    growth,
    memory,
  ];
}

async function reportSpeed(): Promise<void> {
  const speeds: Speed[] = [];
  for await (const speed of measureSpeed(wants('speed') ? [] : chosen)) {
    speeds.push(speed);
    console.log(line(speedRow(speed)));
  }
  const ratiosIn = (group: string) => speeds.filter((speed) => speed.group === group).map(ratioOf);
  const byGroup = (average: (ratios: number[]) => number) =>
    GROUPS.filter((group) => ratiosIn(group).length)
      .map((group) => `${average(ratiosIn(group)).toFixed(1)} for ${group}`)
      .join(', ');
  const headline = `Times faster than the original, as the median of each group's workloads: ${byGroup(lowerMedian)}.`;
  const summary = `${headline}\n\nAs a geometric mean, which one large gain can lift: ${byGroup(geometricMean)}.`;
  if (speeds.length) console.log(summary);
  if (!wants('speed')) return;
  const heads = [
    'group',
    'workload',
    'original, µs',
    'ours, µs',
    'times faster',
    'peer, µs',
    'time at 10× input',
    'memory at 10× input',
  ];
  const machine = `Measured with Node ${process.versions.node} on ${os.availableParallelism()} cores of ${os.cpus()[0].model}.`;
  fillSections(PAGE, {speed: `${summary}\n\n${table(heads, speeds.map(speedRow))}\n\n${machine}`});
  fillSections('README.md', {speed: headline});
  writeWhole(
    'docs/speed.svg',
    drawChart(speeds.map((speed) => ({...speed, ratio: ratioOf(speed)}))),
  );
}

async function reportSize(): Promise<void> {
  const sizes: Array<[string, number, number]> = [];
  for (const app of APPS)
    sizes.push([app, ...(await Promise.all([sizeOf(app, ORIGINAL), sizeOf(app, ROOT)]))]);
  const ratios = sizes.map(([, original, ours]) => ours / original);
  const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map(
    (ratio) => ratio.toFixed(2),
  );
  const summary = `${APPS.length} small apps, compiled and gzipped, come to between ${least} and ${most} of their size on the original. The median is ${middle}.`;
  const rows = sizes.map(([app, original, ours]) => [
    `[${app}](../scripts/bench/apps/${app}.js)`,
    original.toLocaleString('en'),
    ours.toLocaleString('en'),
    `**${(ours / original).toFixed(2)}**`,
  ]);
  const size = `${summary}\n\n${table(['app', 'original, bytes', 'ours, bytes', 'ratio'], rows)}`;
  console.log(size);
  fillSections(PAGE, {size});
  fillSections('README.md', {size: summary});
  writeWhole(
    SNAPSHOT,
    `${JSON.stringify(Object.fromEntries(sizes.map(([app, , ours]) => [app, ours])), null, 2)}\n`,
  );
}

await reportSpeed();
if (wants('size')) await reportSize();
if (wants('deps')) {
  const deps = table(['input', 'result'], await measureDeps());
  console.log(deps);
  fillSections(PAGE, {deps});
}
