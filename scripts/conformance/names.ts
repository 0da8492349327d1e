/** Holds spec files to the names of their sources, so that a source's path is also the filter for its specs. */
import fs from 'node:fs';
import path from 'node:path';
import {inProject} from '../support/paths.js';

/** `math/size` for `math/size.browser.spec.js`. */
export const stemOf = (file: string): string => file.replace(/\.[^/]*$/, '');

/** Where the source that `conformance/<stem>` mirrors would be, less its extension. */
const sourceOf = (stem: string): string =>
  inProject(stem.startsWith('base/') ? 'src' : 'src/goog', stem);

/** Whether a spec file is named after a source beside its mirror image, private or not, or after its own folder. */
export function isWellNamed(file: string): boolean {
  const {dir, base} = path.parse(sourceOf(stemOf(file)));
  return (
    /^[^.]+(\.browser|\.node)?\.(spec|diff)\.js$/.test(file) &&
    [`${base}.ts`, `_${base}.ts`, ...(base === path.basename(dir) ? ['.'] : [])].some((name) =>
      fs.existsSync(path.join(dir, name)),
    )
  );
}
