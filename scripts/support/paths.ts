import {createRequire} from 'node:module';
import path from 'node:path';
import {inProject, JAR_TREE, ROOT} from '../../build/project.js';

export {inProject, ROOT};

/** The installed Closure Library, which the tests and the benchmarks compare with. */
export const ORIGINAL = path.dirname(
  createRequire(import.meta.url).resolve('google-closure-library/package.json'),
);

/** The files of ClojureScript's jar, laid out like the package. `npm run jar` builds them. */
export const JAR_ROOT = inProject(JAR_TREE);
