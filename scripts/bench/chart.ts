/** Draws how many times faster each workload runs, on a logarithmic scale. */

export interface Bar {
  group: string;
  name: string;
  ratio: number;
}

const [WIDTH, LABELS, ROW, TOP] = [760, 250, 20, 56];
const TICKS = [1, 2, 4, 8, 16, 32, 64, 128, 256];
const COLORS = ['#2f6fde', '#0d9488', '#7c5cd6', '#d97706'];

export function drawChart(bars: Bar[]): string {
  const largest =
    TICKS.find((tick) => bars.every(({ratio}) => ratio <= tick)) ??
    Math.max(...bars.map(({ratio}) => ratio));
  const xOf = (ratio: number) =>
    Math.round(LABELS + (Math.log(ratio) / Math.log(largest)) * (WIDTH - LABELS - 50));
  const height = TOP + bars.length * ROW + 12;
  const groups = [...new Set(bars.map(({group}) => group))];
  const grid = TICKS.filter((tick) => tick <= largest).map(
    (tick) =>
      `<path d="M${xOf(tick)} ${TOP - 4}V${height - 10}" stroke="${tick === 1 ? '#555' : '#e3e3e3'}"/><text x="${xOf(tick)}" y="${TOP - 10}" text-anchor="middle">${tick}×</text>`,
  );
  const rows = bars.map(({group, name, ratio}, at) => {
    const y = TOP + at * ROW;
    const color = COLORS[groups.indexOf(group) % COLORS.length];
    const [from, to] = [Math.min(xOf(ratio), LABELS), Math.max(xOf(ratio), LABELS)];
    const heading =
      bars[at - 1]?.group === group
        ? ''
        : `<text x="12" y="${y + 12}" fill="${color}" font-weight="bold">${group}</text>`;
    return `${heading}<text x="${LABELS - 14}" y="${y + 12}" text-anchor="end">${name}</text><rect x="${from}" y="${y + 1}" width="${to - from}" height="14" fill="${color}"/><text x="${to + 5}" y="${y + 12}">${ratio.toFixed(1)}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="12" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="22" font-size="15" font-weight="bold">Times faster than the Closure Library</text>
${[...grid, ...rows].join('\n')}
</svg>
`;
}
