import fs from 'node:fs';
import path from 'node:path';
import {globSync} from 'tinyglobby';
import {BuildError, inProject, ROOT} from './project.js';

/** Contents by their paths from the checkout's root. */
export type Files<Contents = string> = Map<string, Contents>;

/** Writes a file whole or not at all, and leaves it alone if it is up to date. */
export function writeWhole(file: string, contents: string | Uint8Array): void {
  const target = inProject(file);
  if (fs.existsSync(target) && fs.readFileSync(target).equals(Buffer.from(contents))) return;
  fs.mkdirSync(path.dirname(target), {recursive: true});
  const temporary = `${target}.${process.pid}.tmp`;
  fs.writeFileSync(temporary, contents);
  fs.renameSync(temporary, target);
}

/** Makes `folders` hold `files` and nothing else. */
export function writeTree(folders: string[], files: Files<string | Uint8Array>): void {
  const spellings = new Map<string, string>();
  for (const file of files.keys()) {
    for (let place = file; place !== '.'; place = path.posix.dirname(place)) {
      const other = spellings.get(place.toLowerCase()) ?? place;
      if (other !== place) throw new BuildError(`${place} and ${other} differ only by case.`);
      spellings.set(place.toLowerCase(), place);
    }
  }
  for (const file of globSync(folders, {cwd: ROOT}))
    if (!files.has(file)) fs.rmSync(inProject(file));
  for (const [file, text] of files) writeWhole(file, text);
}
