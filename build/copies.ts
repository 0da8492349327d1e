/**
 * Gives each importer of a `@copied` file a copy of its own. An engine tunes a function to the kinds of
 * array that it has seen, so one that served both Float32Array and Float64Array would be slower for each.
 */
import path from 'node:path';
import {BuildError} from './project.js';

/** The text of each source, by its path. */
export type Texts = ReadonlyMap<string, string>;

const TAG = /^ \* @copied$/m;
const NEIGHBOUR = /(?<= from '\.\/)_[\w-]+(?=\.js';)/g;

/** `texts`, with `_vec3-for-vec3f.ts` and its like in place of `_vec3.ts`. A copy imports its owner's other copies. */
export function withCopies(texts: Texts): Texts {
  const result = new Map<string, string>();
  const add = (file: string, text: string, owner: string): void => {
    const beside = (stem: string) => `${path.posix.dirname(file)}/${stem}.ts`;
    result.set(file, text);
    const redirected = text.replace(NEIGHBOUR, (stem) => {
      const model = texts.get(beside(stem)) ?? '';
      if (!TAG.test(model)) return stem;
      const copy = `${stem}-for-${owner}`;
      // The tag's line stays, so that an error in the copy has the right number.
      if (!result.has(beside(copy))) add(beside(copy), model.replace(TAG, ' *'), owner);
      return copy;
    });
    result.set(file, redirected);
  };
  for (const [file, text] of texts) {
    const stem = path.posix.basename(file, '.ts');
    if (!TAG.test(text)) add(file, text, stem);
    else if (!stem.startsWith('_'))
      throw new BuildError(`${file}:1: only a private file can be '@copied'.`);
  }
  return result;
}
