/** Finds and installs the programs that the tests need. */
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** The files of those of `names` that are on PATH. */
export function onPath(names: string[]): string[] {
  const folders = (process.env['PATH'] ?? '').split(path.delimiter);
  return names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .filter(fs.existsSync);
}

export const succeeds = (command: string, ...args: string[]): boolean =>
  spawnSync(command, args, {
    stdio: 'inherit',
    env: {...process.env, DEBIAN_FRONTEND: 'noninteractive'},
  }).status === 0;

export const canUseApt = (): boolean => process.getuid?.() === 0 && onPath(['apt-get']).length > 0;

/** Installs Debian packages, and tells whether that worked. */
export const installWithApt = (...names: string[]): boolean =>
  canUseApt() &&
  succeeds('apt-get', 'update', '-qq') &&
  succeeds('apt-get', 'install', '-y', '-qq', ...names);

/** The first of `names` that is on PATH, if need be after installing Debian's `packages`. */
export function findOrInstall(names: string[], packages: string[]): string {
  if (!onPath(names).length) installWithApt(...packages);
  const [found] = onPath(names);
  if (!found)
    throw new Error(`${names[0]} is not on PATH. On Debian, install ${packages.join(' and ')}.`);
  return found;
}
