/** Keeps the results of slow steps, by a hash of their inputs. */
import {createHash} from 'node:crypto';
import fs from 'node:fs';
import {globSync} from 'tinyglobby';
import {writeWhole} from './output.js';
import {inProject, ROOT} from './project.js';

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
  const file = `node_modules/.cache/reclosure/${hash(inputs)}.json`;
  if (fs.existsSync(inProject(file)))
    return JSON.parse(fs.readFileSync(inProject(file), 'utf8')) as T;
  const result = await make();
  writeWhole(file, JSON.stringify(result));
  return result;
}
