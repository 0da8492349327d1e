/** @fileoverview The form in which the sanitizer's lists are published. */

/** Names, each of which has the value true. */
export type Table = {[name: string]: boolean};

/** A table of the space-separated `names`, each with `prefix` in front. */
export function tableOf(names: string, prefix: string = ''): Table {
  const table: Table = {};
  names.split(' ').forEach((name) => (table[prefix + name] = true));
  return table;
}

/** A copy that a builder may change. */
export function copyOf<T>(table: {[name: string]: T}): {[name: string]: T} {
  const copy: {[name: string]: T} = {};
  for (const name in table) copy[name] = table[name];
  return copy;
}
