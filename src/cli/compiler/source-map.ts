import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {encodePath, toSlashes} from '../files/paths.js';
import type {Outputs} from '../files/write.js';

/** A path, which is absolute or from the working directory, or a URL that is to stand as it is. */
type Source = string | {url: string};

export interface SourceMap {
  sources: Source[];
  mappings?: string;
}

/** Escapes only what would change a URL's meaning, so that `@scope/name` stays readable. */
const escapePath = (file: string): string => encodeURI(file).replace(/[#?:]/g, encodeURIComponent);

/** Escapes what no URL may hold, and keeps the escapes that it has. */
const mendUrl = (url: string): string =>
  encodeURI(url)
    .replace(/%25(?=[\da-f]{2})/gi, '%')
    .replace(/(?<=\/\/)%5B([\da-f:.]+)%5D/i, '[$1]');

/** The source that the compiler calls `name`, given the values of `--source_map_location_mapping`. */
export function locateSource(name: string, mappings: string[]): Source {
  for (const mapping of mappings) {
    const [prefix, ...replacement] = mapping.split('|');
    if (name.startsWith(prefix))
      return {url: mendUrl(replacement.join('|')) + escapePath(name.slice(prefix.length))};
  }
  // An input's own source map may name URLs.
  return /^[a-z][\w+.-]+:\//i.test(name) ? {url: mendUrl(name)} : name;
}

function urlFrom(folder: string, source: Source): string {
  if (typeof source !== 'string') return source.url;
  const relative = path.relative(folder, source);
  // On Windows, no relative path leads to another drive.
  return path.isAbsolute(relative) ? pathToFileURL(relative).href : escapePath(toSlashes(relative));
}

/** The file that a value of `--create_source_map` names. With `%outname%` in it, that takes an `output`. */
export function mapFileFor(given: string | undefined, output?: string): string | undefined {
  if (!given?.includes('%outname%')) return given;
  return output && given.replace('%outname%', () => output);
}

/** The text of `map` when it lies at `mapFile`. `file` is that of the code, if the code has one. */
export const printSourceMap = (map: SourceMap, mapFile: string, file?: string): string =>
  JSON.stringify({
    ...map,
    file: file && path.basename(file),
    sources: map.sources.map((source) => urlFrom(path.dirname(mapFile), source)),
  });

/** `code` at `file`, with a comment that leads to its `map` at `mapFile`. */
export function withSourceMap(
  code: string,
  map: SourceMap,
  file: string,
  mapFile = `${file}.map`,
): Outputs {
  const url = encodePath(toSlashes(path.relative(path.dirname(file), mapFile)));
  return new Map([
    [mapFile, printSourceMap(map, mapFile, file)],
    [file, `${code}//# sourceMappingURL=${url}\n`],
  ]);
}

/** `code` with its `map` inside it, for standard output. Its sources are from the working directory. */
export const withInlineSourceMap = (code: string, map: SourceMap): string =>
  `${code}//# sourceMappingURL=data:application/json;charset=utf-8;base64,${Buffer.from(printSourceMap(map, 'inline')).toString('base64')}\n`;
