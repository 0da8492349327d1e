/** What every table of locale data is made of. */

export type Value = string | number | Value[] | {[key: string]: Value};

/** One locale's entries of one kind, such as `goog.i18n.DateTimeSymbols_fr`. */
export type Table = Record<string, Value>;

export const mapValues = <T, U>(
  object: Record<string, T>,
  change: (value: T, key: string) => U,
): Record<string, U> =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];
