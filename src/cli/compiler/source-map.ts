import path from 'node:path';
import {encodePath, toSlashes} from '../files/paths.js';
import type {Outputs} from '../files/write.js';

export interface SourceMap {
  /** Absolute, or from the working directory. */
  sources: string[];
}

/** `code` at `file`, with a comment that leads to its `map` at `mapFile`. */
export function withSourceMap(
  code: string,
  map: SourceMap,
  file: string,
  mapFile = `${file}.map`,
): Outputs {
  const from = (origin: string, target: string) =>
    toSlashes(path.relative(path.dirname(origin), target));
  const url = encodePath(from(file, mapFile));
  const sources = map.sources.map((source) => from(mapFile, source));
  return new Map([
    [mapFile, JSON.stringify({...map, file: path.basename(file), sources})],
    [file, `${code}//# sourceMappingURL=${url}\n`],
  ]);
}

/** `code` with its `map` inside it, for standard output. */
export const withInlineSourceMap = (code: string, map: SourceMap): string =>
  `${code}//# sourceMappingURL=data:application/json;charset=utf-8;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}\n`;
