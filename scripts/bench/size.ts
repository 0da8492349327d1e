import fs from 'node:fs';
import {compileAgainst, gzippedSize, PRODUCTION} from '../support/compile.js';
import {inProject, ROOT} from '../support/paths.js';

const FOLDER = inProject('scripts/bench/apps');

/** Where the sizes that CI holds us to are kept. */
export const SNAPSHOT = 'scripts/bench/sizes.json';

export const APPS = fs.readdirSync(FOLDER).map((file) => file.replace(/\.js$/, ''));

/** The gzipped bytes of an app that is compiled for production against the library at `root`. */
export async function sizeOf(app: string, root: string): Promise<number> {
  const {code, warnings} = await compileAgainst(root, [`${FOLDER}/${app}.js`], 'app', PRODUCTION);
  if (warnings && root === ROOT) throw new Error(warnings);
  return gzippedSize(code);
}
