/** Keeps the results of slow steps, by a hash of their inputs and of the build's own code. */
import {createHash} from 'node:crypto';
import fs from 'node:fs';
import {globSync} from 'tinyglobby';
import {writeWhole} from './output.js';
import {inProject, ROOT} from './project.js';

const hash = (parts: string[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex');

const toolchain = hash(
  globSync(
    [
      'build/**/*.ts',
      'build/package.json',
      'node_modules/{prettier,google-closure-compiler}/package.json',
    ],
    {cwd: ROOT, ignore: ['build/node_modules', 'build/main.ts', 'build/steps/{cli,esm-tree}.ts']},
  )
    .sort()
    .map((file) => fs.readFileSync(inProject(file), 'utf8')),
);

export async function cached<T>(inputs: string[], make: () => T | Promise<T>): Promise<T> {
  const file = `node_modules/.cache/reclosure/${hash([toolchain, ...inputs])}.json`;
  if (fs.existsSync(inProject(file)))
    return JSON.parse(fs.readFileSync(inProject(file), 'utf8')) as T;
  const result = await make();
  writeWhole(file, JSON.stringify(result));
  return result;
}
