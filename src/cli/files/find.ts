import fs from 'node:fs';
import path from 'node:path';
import {globSync, isDynamicPattern} from 'tinyglobby';
import {UserError} from '../errors.js';
import {display, isInsideAny} from './paths.js';

export const isFolder = (file: string): boolean =>
  fs.existsSync(file) && fs.statSync(file).isDirectory();

export const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile();

const isGlob = (given: string): boolean => !fs.existsSync(given) && isDynamicPattern(given);

/** The absolute path of a file or a folder; for a glob, of the folder that holds all its matches. */
export function withoutGlob(given: string): string {
  return isGlob(given) ? withoutGlob(path.dirname(given)) : path.resolve(given);
}

/** Absolute paths for a path that exists, or else for a glob. */
export function expand(given: string): string[] {
  if (!isGlob(given)) return [path.resolve(given)];
  // In the compiler's globs, `**.js` reaches into folders.
  const pattern = given.replace(/\*\*(?=[^/*])/g, '**/*');
  return globSync(pattern, {absolute: true, onlyFiles: false, expandDirectories: false}).map(
    (file) => path.resolve(file),
  );
}

/** The scripts under `folder`, outside node_modules and dot folders, nearest first. Links are followed, but not round a loop. */
function scriptsUnder(folder: string): string[] {
  const found = globSync('**/*.{js,mjs}', {cwd: folder, ignore: ['**/node_modules/**']});
  const depth = (file: string) => file.split('/').length;
  return found
    .sort((a, b) => depth(a) - depth(b) || (a < b ? -1 : 1))
    .map((file) => path.join(folder, file));
}

/** The scripts that `paths` name, as files, folders or globs. One that has several names is listed once. */
export function findScripts(paths: string[], excluded: string[]): string[] {
  const isExcluded = isInsideAny(excluded.flatMap(expand));
  const byRealPath = new Map<string, string>();
  for (const given of paths) {
    const matches = expand(given);
    if (!matches.length || !fs.existsSync(matches[0])) {
      throw new UserError(
        `${matches.length ? display(matches[0]) : given}: there is no such file or folder.`,
      );
    }
    for (const file of matches.flatMap((match) =>
      isFolder(match) ? scriptsUnder(match) : match,
    )) {
      if (isExcluded(file)) continue;
      const real = fs.realpathSync.native(file);
      if (!byRealPath.has(real) || real === file) byRealPath.set(real, file);
    }
  }
  return [...byRealPath.values()].sort();
}
