import path from 'node:path';
import {encodePath, toSlashes} from '../files/paths.js';
import type {Outputs} from '../files/write.js';

export interface SourceMap {
  /** Absolute, or from the working directory. */
  sources: string[];
}

const pathFrom = (origin: string, target: string): string =>
  toSlashes(path.relative(path.dirname(origin), target));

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
    sources: map.sources.map((source) => pathFrom(mapFile, source)),
  });

/** `code` at `file`, with a comment that leads to its `map` at `mapFile`. */
export function withSourceMap(
  code: string,
  map: SourceMap,
  file: string,
  mapFile = `${file}.map`,
): Outputs {
  return new Map([
    [mapFile, printSourceMap(map, mapFile, file)],
    [file, `${code}//# sourceMappingURL=${encodePath(pathFrom(file, mapFile))}\n`],
  ]);
}

/** `code` with its `map` inside it, for standard output. */
export const withInlineSourceMap = (code: string, map: SourceMap): string =>
  `${code}//# sourceMappingURL=data:application/json;charset=utf-8;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}\n`;
