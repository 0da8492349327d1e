import {providedBy, readSources, type Source} from '../../build/sources.js';

/** The source of each public namespace, parents before their children. */
export const PROVIDERS: ReadonlyMap<string, Source> = new Map(
  [...readSources().values()]
    .flatMap((source) => providedBy(source).map((name): [string, Source] => [name, source]))
    .sort(([a], [b]) => (a < b ? -1 : 1)),
);
