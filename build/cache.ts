/** Keeps the results of slow steps, by a hash of their inputs. */
import {createHash} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {globSync} from 'tinyglobby';
import {writeWhole} from './output.js';
import {inProject, ROOT} from './project.js';

/** Checkouts may share one, since an entry's name covers all that it depends on. */
export const CACHE = inProject(process.env['RECLOSURE_CACHE'] || 'node_modules/.cache/reclosure');

export const hash = (parts: string[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex');

/** A hash of the files that match `patterns`, for use as an input. */
export const hashOfFiles = (...patterns: string[]): string =>
  hash(
    globSync(patterns, {cwd: ROOT})
      .sort()
      .map((file) => fs.readFileSync(inProject(file), 'utf8')),
  );

/** `inputs` must cover all that the result depends on, the code of `make` included. */
export async function cached<T>(inputs: string[], make: () => T | Promise<T>): Promise<T> {
  const file = path.join(CACHE, `${hash(inputs)}.json`);
  if (fs.existsSync(file)) return JSON.parse(fs.readFileSync(file, 'utf8')) as T;
  const result = await make();
  writeWhole(file, JSON.stringify(result));
  return result;
}
