/** Spells and compares paths, without looking at the disk. */
import path from 'node:path';

export const toSlashes = (file: string): string => file.replaceAll(path.sep, '/');

/** The path of `file` from the working directory. */
export const display = (file: string): string =>
  toSlashes(path.relative(process.cwd(), file)) || '.';

/** A path with slashes, as it is written in a URL. */
export const encodePath = (urlPath: string): string =>
  urlPath.split('/').map(encodeURIComponent).join('/');

export const isInside = (folder: string, file: string): boolean =>
  file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);

/** Makes a test for being one of `places`, or in one. Its time does not grow with their number. */
export function isInsideAny(places: string[]): (file: string) => boolean {
  const all = new Set(places);
  const test = (file: string): boolean =>
    all.has(file) || (path.dirname(file) !== file && test(path.dirname(file)));
  return test;
}
