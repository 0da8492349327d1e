/** Finds a locale's pattern for a skeleton, such as "yMMMd": UTS 35 part 4, "Matching Skeletons". */
import type {Locale} from './cldr.js';
import {STATES_ROOT_PATTERN} from './overrides.js';
import type {Json} from './packages.js';

export const LENGTHS = ['full', 'long', 'medium', 'short'];

/** The letters of each field, from the largest field to the smallest, with its name in `appendItems`. */
const FIELDS = [
  ['G', 'Era'],
  ['yY', 'Year'],
  ['ML', 'Month'],
  ['Eec', 'Day-Of-Week'],
  ['d', 'Day'],
  ['abB', ''],
  ['hKHk', 'Hour'],
  ['m', 'Minute'],
  ['s', 'Second'],
  ['zZv', 'Timezone'],
];
const [MONTH, WEEKDAY, PERIOD, HOUR, ZONE] = [2, 3, 5, 6, 9];
const fieldOf = (run: string) => FIELDS.findIndex(([letters]) => letters.includes(run[0]));

/** A run of one letter for each field that is present, by the field's index. */
type Skeleton = (string | undefined)[];

/** Replaces each run of a pattern letter, leaving quoted text alone. */
export const mapRuns = (pattern: string, change: (run: string) => string): string =>
  pattern.replace(/'[^']*'|([a-zA-Z])\1*/g, (run, letter) => (letter ? change(run) : run));

export const runsOf = (pattern: string): string[] =>
  pattern.replace(/'[^']*'/g, ' ').match(/([a-zA-Z])\1*/g) ?? [];

/** CLDR wraps a pattern in an object when it asks for other digits. */
export const textOf = (pattern: Json): string => pattern._value ?? pattern;

/** Fills `{0}` and `{1}`. */
export const fill = (template: string, ...values: string[]): string =>
  template.replace(/\{([01])\}/g, (_, index) => values[index]);

function skeletonOf(pattern: string): Skeleton {
  const skeleton: Skeleton = Array(FIELDS.length).fill(undefined);
  for (const run of runsOf(pattern)) skeleton[fieldOf(run)] = run;
  if (skeleton[HOUR]) {
    skeleton[PERIOD] = /[hK]/.test(skeleton[HOUR]) ? (skeleton[PERIOD] ?? 'a') : undefined;
  }
  return skeleton;
}

/** A pattern's fields, in the canonical order. */
export const canonicalSkeleton = (pattern: string): string =>
  runsOf(pattern)
    .sort((a, b) => fieldOf(a) - fieldOf(b))
    .join('');

const isNumeric = (run: string) => /^([yYdhKHkms]+|[MLec]{1,2})$/.test(run);

/** Places a run on a line where other widths are near, other letters farther, and numbers farthest from words. */
function positionOf(run: string): number {
  const variant =
    16 * ({Y: 1, L: 1, e: 1, c: 2, b: 1, B: 3, K: 1, H: 10, k: 11, v: 2}[run[0]] ?? 0);
  if (isNumeric(run)) return 256 + variant + run.length;
  return -(256 + variant + ({4: 4, 5: 1, 6: 2}[run.length] ?? 3));
}

function distance(wanted: Skeleton, offered: Skeleton): number {
  return wanted.reduce((sum, run, field) => {
    const other = offered[field];
    if (run && other) return sum + Math.abs(positionOf(run) - positionOf(other));
    return sum + (run ? 0x1000 : other ? 0x10000 : 0);
  }, 0);
}

interface Candidate {
  skeleton: Skeleton;
  pattern: string;
  /** Whether the locale gave this pattern for the skeleton, and so chose its widths on purpose. */
  stated: boolean;
}

export class PatternFinder {
  private readonly candidates: Candidate[];

  private readonly calendar: Json;

  constructor(locale: Locale) {
    const calendar = (this.calendar = locale.calendar);
    const inherited = locale.cldr.root.calendar.dateTimeFormats.availableFormats;
    const bySkeleton = new Map<string, Candidate>();
    const widthless = (skeleton: Skeleton) =>
      skeleton
        .map((run, field) => (run && (isNumeric(run) || field === ZONE) ? run[0] : run))
        .join('');
    const seen = new Set<string>();
    const standard = LENGTHS.flatMap((length) => [
      calendar.dateFormats[length],
      calendar.timeFormats[length],
    ]);
    for (const pattern of [...'GyMEdaHmsv', ...standard.map(textOf)]) {
      const skeleton = skeletonOf(pattern);
      if (seen.has(widthless(skeleton))) continue;
      seen.add(widthless(skeleton));
      bySkeleton.set(skeleton.join(''), {skeleton, pattern, stated: false});
    }
    for (const [key, pattern] of Object.entries(calendar.dateTimeFormats.availableFormats)) {
      if (/[-QwW]/.test(key)) continue;
      const skeleton = skeletonOf(key);
      // The locale's own standard pattern beats one that it only inherits.
      const isInherited = pattern === inherited[key] && !locale.isIn(STATES_ROOT_PATTERN[key]);
      if (isInherited && !skeleton[HOUR] && seen.has(widthless(skeleton))) continue;
      bySkeleton.set(skeleton.join(''), {skeleton, pattern: textOf(pattern), stated: true});
    }
    // Of two that are equally near, the one that has the larger field, or a wider one, wins.
    const order = ({skeleton}: Candidate) => skeleton.map((run = '') => run.padEnd(6)).join('');
    this.candidates = [...bySkeleton.values()].sort((a, b) => (order(a) < order(b) ? 1 : -1));
  }

  /** The pattern that joins a date of this length to a time. */
  glue(length: string): string {
    const atTime = this.calendar['dateTimeFormats-atTime']?.standard;
    return atTime?.[length] ?? this.calendar.dateTimeFormats[length];
  }

  find(skeleton: string): string {
    const wanted = skeletonOf(skeleton);
    const date = wanted.map((run, field) => (field < PERIOD ? run : undefined));
    const time = wanted.map((run, field) => (field < PERIOD ? undefined : run));
    const isCovered = distance(wanted, this.nearest(wanted).skeleton) < 0x1000;
    if (isCovered || !date.some(Boolean) || !time.some(Boolean)) return this.assemble(wanted);
    const monthWidth = wanted[MONTH]?.length;
    const longLength = wanted[WEEKDAY] ? 'full' : 'long';
    const length = monthWidth === 4 ? longLength : monthWidth === 3 ? 'medium' : 'short';
    return fill(this.glue(length), this.assemble(time), this.assemble(date));
  }

  private nearest(wanted: Skeleton): Candidate {
    return this.candidates.reduce((best, next) =>
      distance(wanted, next.skeleton) < distance(wanted, best.skeleton) ? next : best,
    );
  }

  /** The nearest pattern, with the fields that it lacks appended. */
  private assemble(wanted: Skeleton): string {
    const best = this.nearest(wanted);
    const pattern = mapRuns(best.pattern, (run) => adjust(run, wanted, best));
    const missing = wanted.map((run, field) => (best.skeleton[field] ? undefined : run));
    if (!missing.some(Boolean)) return pattern;
    const [, item] = FIELDS[missing.findLastIndex(Boolean)];
    const template = this.calendar.dateTimeFormats.appendItems[item] ?? '{0} {1}';
    return fill(template.replace('{2}', `'${item}'`), pattern, this.assemble(missing));
  }
}

/** Gives a run of a candidate's pattern the width that was asked for. */
function adjust(run: string, wanted: Skeleton, candidate: Candidate): string {
  const field = fieldOf(run);
  const asked = wanted[field];
  if (!asked || (field >= HOUR && field < ZONE)) return run;
  let width = asked[0] === 'E' ? Math.max(3, asked.length) : asked.length;
  const stated = candidate.stated && asked[0] !== 'c' && candidate.skeleton[field];
  if (stated && (stated.length === width || isNumeric(stated) !== isNumeric(run)))
    width = run.length;
  const keepsLetter = field === MONTH || field === WEEKDAY || asked[0] === 'y';
  return (keepsLetter ? run : asked)[0].repeat(width);
}
