import {createRequire} from 'node:module';
import path from 'node:path';

export {inProject, ROOT} from '../../build/project.js';

/** The installed Closure Library, which the tests and the benchmarks compare with. */
export const ORIGINAL = path.dirname(
  createRequire(import.meta.url).resolve('google-closure-library/package.json'),
);
