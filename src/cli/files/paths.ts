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
