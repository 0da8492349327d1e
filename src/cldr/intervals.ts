/** A locale's patterns for a span of time: UTS 35 part 4, "Interval Formats". */
import type {Json} from './packages.js';
import {fill, mapRuns, runsOf, textOf, type PatternFinder} from './skeletons.js';

/** A pattern for each largest field in which the two ends can differ. */
type ByField = Record<string, string | undefined>;

interface Match {
  wanted: string;
  found: string;
  exact: boolean;
}

const widthOf = (skeleton: string, letter: string) => skeleton.split(letter).length - 1;

/** Interval data ignores padding and day periods, and has a fixed order of fields. */
function simplify(skeleton: string): {date: string; time: string} {
  const runs = runsOf(skeleton).map((run) =>
    /^(MM|E{2,3}|d+|[hHKkmzv]+)$/.test(run) ? run[0] : run,
  );
  const pick = (letters: string[]) =>
    letters.flatMap((set) => runs.filter((run) => set.includes(run[0]))).join('');
  return {date: pick(['GYLce', 'y', 'M', 'E', 'd']), time: pick(['s', 'hHKk', 'm', 'zv'])};
}

export class IntervalFinder {
  readonly fallback: string;
  private readonly formats: Record<string, Record<string, Json>>;
  private readonly glue: string;

  constructor(
    calendar: Json,
    private readonly patterns: PatternFinder,
  ) {
    const {intervalFormatFallback, ...formats} = calendar.dateTimeFormats.intervalFormats;
    this.fallback = intervalFormatFallback;
    this.formats = formats;
    this.glue = calendar.dateTimeFormats.medium;
  }

  /**
   * Closure's form: each key lists the fields that share a pattern, and `_` is the pattern of one
   * date. What `_` and the fallback would give anyway is left out.
   */
  find(skeleton: string, single: string): Record<string, string> {
    const fieldsOf = new Map<string, string>();
    const byField = this.byField(skeleton);
    for (const field of 'GMadhmy') {
      const pattern = byField[field];
      if (!pattern || pattern === single || pattern === fill(this.fallback, single, single))
        continue;
      fieldsOf.set(pattern, (fieldsOf.get(pattern) ?? '') + field);
    }
    const entries = [...fieldsOf].map(([pattern, fields]) => [fields, pattern]);
    return {...Object.fromEntries(entries), _: single};
  }

  private byField(skeleton: string): ByField {
    const {date, time} = simplify(skeleton);
    const match = this.match(time || date);
    if (!time) return match ? this.forDates(match) : {};
    const times = match ? this.forTimes(match) : {};

    if (!date) {
      const dated = this.patterns.find('yMd' + skeleton);
      return {...times, d: dated, M: dated, y: dated, G: this.patterns.find('GyMd' + skeleton)};
    }
    if (!match) return {};
    const day = this.patterns.find(skeleton.replace(/[aBhHKkmszv]/g, ''));
    const result: ByField = {G: this.patterns.find('G' + skeleton)};
    for (const [field, span] of Object.entries(times)) {
      result[field] = span && fill(this.glue, span, day);
    }
    return result;
  }

  private forTimes(match: Match): ByField {
    const h = this.pattern(match, 'h') ?? this.pattern(match, 'H');
    return {a: this.pattern(match, 'a') ?? h, h, m: this.pattern(match, 'm')};
  }

  private forDates(start: Match): ByField {
    const result: ByField = {};
    let match = start;
    for (const [index, field] of [...'dMyG'].entries()) {
      result[field] = this.pattern(match, field);
      const showsSmallerField = [...'dMyG'.slice(0, index)].some((f) => match.found.includes(f));
      if (result[field] || !showsSmallerField) continue;
      // Dates that differ in a field which the skeleton lacks must show that field too.
      let wider: Match | undefined = {
        ...match,
        wanted: field + match.wanted,
        found: field + match.found,
      };
      if (!this.pattern(wider, field) && match.exact) wider = this.match(wider.wanted);
      result[field] = wider && this.pattern(wider, field);
      if (field === 'M' && result[field]) match = wider!;
    }
    return result;
  }

  private pattern({wanted, found, exact}: Match, field: string): string | undefined {
    const pattern = this.formats[found]?.[field];
    if (!pattern || exact) return pattern && textOf(pattern);
    return mapRuns(textOf(pattern), (run) => {
      const letter = run[0] === 'L' ? 'M' : run[0];
      const width = widthOf(wanted, letter);
      return run.length === widthOf(found, letter) && width > run.length
        ? run[0].repeat(width)
        : run;
    });
  }

  /** The skeleton of the data that has the same fields in the nearest widths. */
  private match(skeleton: string): Match | undefined {
    const wanted = skeleton.replace('K', 'h').replace('k', 'H');
    const lettersOf = (text: string) => [...new Set(text)].sort().join('');
    let best: Match | undefined;
    let least = Infinity;
    for (const found of Object.keys(this.formats)) {
      if (lettersOf(found) !== lettersOf(wanted)) continue;
      let distance = 0;
      for (const letter of new Set(wanted)) {
        const [a, b] = [widthOf(wanted, letter), widthOf(found, letter)];
        distance += letter === 'M' && a > 2 !== b > 2 ? 256 : Math.abs(a - b);
      }
      if (distance < least) [best, least] = [{wanted, found, exact: distance === 0}, distance];
    }
    return best;
  }
}
