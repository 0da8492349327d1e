import {readSources, type Source} from '../../build/sources.js';

/** The source of each public namespace, parents before their children. */
export const PROVIDERS: ReadonlyMap<string, Source> = new Map(
  [...readSources().values()]
    .filter(({isPublic}) => isPublic)
    .flatMap((source) =>
      [source.namespace, ...source.nested].map((name): [string, Source] => [name, source]),
    )
    .sort(([a], [b]) => (a < b ? -1 : 1)),
);
