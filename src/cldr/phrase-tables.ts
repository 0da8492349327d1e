/** The tables of phrases: relative times, durations and lists. */
import type {Locale} from './cldr.js';
import {
  LONG_OR_LISTS,
  REPEATS_RELATIVE_DAYS,
  ROOT_SHORT_LISTS,
  ROOT_UNIT_LISTS,
} from './overrides.js';
import type {Json} from './packages.js';
import {PLURAL_FORMS, same, type Table, type Value} from './table.js';

/** The body of a MessageFormat plural, from CLDR's `<prefix>-count-<form>` entries. */
function pluralBody(entries: Json, prefix: string, forms = PLURAL_FORMS): string {
  return forms
    .map((form) => {
      const text: string | undefined = entries[`${prefix}-count-${form}`];
      return text ? `${form}{${text.replace('{0}', '#')}}` : '';
    })
    .join('');
}

const byUnit = (units: string[], entryOf: (unit: string) => Value): Table =>
  Object.fromEntries(units.map((unit) => [unit.toUpperCase(), entryOf(unit)]));

export function relativeDateTimeSymbols(locale: Locale): Table {
  const {fields} = locale.read('dates', 'dateFields').dates;
  const forms = PLURAL_FORMS.toSorted();
  const styleOf = (field: Json): Table => ({
    R: Object.fromEntries(
      Object.keys(field)
        .filter((key) => /^relative-type--?\d$/.test(key))
        .map((key) => [key.replace('relative-type-', ''), field[key]]),
    ),
    P: pluralBody(field['relativeTime-type-past'], 'relativeTimePattern', forms),
    F: pluralBody(field['relativeTime-type-future'], 'relativeTimePattern', forms),
  });
  return byUnit(['day', 'hour', 'minute', 'month', 'quarter', 'second', 'week', 'year'], (unit) => {
    const [LONG, SHORT, NARROW] = ['', '-short', '-narrow'].map((s) => styleOf(fields[unit + s]));
    // A formatter falls back on the next longer style.
    const hasShort = !same(SHORT, LONG) || (unit === 'day' && locale.isIn(REPEATS_RELATIVE_DAYS));
    return {LONG, ...(hasShort && {SHORT}), ...(!same(NARROW, SHORT) && {NARROW})};
  });
}

export function durationSymbols(locale: Locale): Table {
  const {units} = locale.read('units', 'units');
  return byUnit(['day', 'hour', 'minute', 'month', 'second', 'week', 'year'], (unit) =>
    byUnit(['long', 'short', 'narrow'], (style) =>
      pluralBody(units[style][`duration-${unit}`], 'unitPattern'),
    ),
  );
}

function listPattern(locale: Locale, type: string, style: string): Json {
  const isRoots =
    (type === 'unit' && locale.isIn(ROOT_UNIT_LISTS)) ||
    (type === 'standard' && style && locale.isIn(ROOT_SHORT_LISTS));
  const {listPatterns} = (isRoots ? locale.cldr.root : locale).read('misc', 'listPatterns');
  const isLong = type === 'or' && locale.isIn(LONG_OR_LISTS);
  return listPatterns[`listPattern-type-${type}${isLong ? '' : style}`];
}

export function listFormatSymbols(locale: Locale): Table {
  const table: Table = {};
  for (const [name, type] of Object.entries({AND: 'standard', OR: 'or', UNIT: 'unit'})) {
    const [start, two, middle, end] = ['start', '2', 'middle', 'end'].map((part) =>
      ['', '-short', '-narrow'].map((style) => listPattern(locale, type, style)[part]),
    );
    // A formatter falls back on AND_START for a start or a middle, and on the end for a pair.
    if (!same(start, table['AND_START'])) table[`${name}_START`] = start;
    // The original lists the pair of "or" exactly where it lists that of "and".
    if (name === 'OR' ? table['AND_TWO'] : !same(two, end)) table[`${name}_TWO`] = two;
    if (!same(middle, table['AND_START'])) table[`${name}_MIDDLE`] = middle;
    table[`${name}_END`] = end;
  }
  return table;
}
