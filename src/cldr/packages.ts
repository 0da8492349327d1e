/** Unicode's data as npm packages, fetched on first use into a cache. */
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** A tree of CLDR or UCD data, whose shape only the code that reads it knows. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Json = any;

/** A release that is misspelt, or cannot be had. */
export class FetchError extends Error {}

const CACHE = path.join(
  process.env['XDG_CACHE_HOME'] ?? path.join(os.homedir(), '.cache'),
  'reclosure',
);

function run(command: string, args: string[], cwd: string): string {
  const shell = process.platform === 'win32';
  try {
    return execFileSync(command, args, {cwd, shell, encoding: 'utf8', stdio: 'pipe'}).trim();
  } catch (error) {
    const {stderr, message} = error as {stderr?: string; message: string};
    throw new FetchError(`"${command} ${args.join(' ')}" failed:\n${stderr?.trim() || message}`);
  }
}

/** The exact version of CLDR's packages that `wanted`, a version or "latest", stands for. */
export function resolveCldrVersion(wanted: string): string {
  if (wanted === 'latest') return run('npm', ['view', 'cldr-dates-full', 'version'], process.cwd());
  if (/^\d+\.\d+\.\d+$/.test(wanted)) return wanted;
  throw new FetchError(`"${wanted}" is not a version of CLDR: write it as 43.1.0, or "latest".`);
}

/** The folder that holds this version of a package. */
export function fetchPackage(name: string, version: string): string {
  const folder = path.join(CACHE, `${name}@${version}`);
  if (fs.existsSync(folder)) return folder;
  console.error(`Fetching ${name}@${version} into ${CACHE}…`);
  fs.mkdirSync(CACHE, {recursive: true});
  // Unpacked beside its place, so that an interrupted run leaves no half of a package there.
  const scratch = fs.mkdtempSync(path.join(CACHE, 'partial-'));
  try {
    run('npm', ['pack', '--loglevel=error', `${name}@${version}`], scratch);
    run('tar', ['xzf', `${name}-${version}.tgz`], scratch);
    fs.renameSync(path.join(scratch, 'package'), folder);
  } finally {
    fs.rmSync(scratch, {recursive: true, force: true});
  }
  return folder;
}

export const readJson = (...parts: string[]): Json =>
  JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'));
