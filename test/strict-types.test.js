// The files of the original that we lack are the largest body of code that uses our types.
import fs from 'node:fs';
import path from 'node:path';
import {runCompiler} from '../scripts/support/compile.ts';
import {ORIGINAL, ROOT} from '../scripts/support/paths.ts';
import {readTree} from '../scripts/support/tree.ts';
import {Workspace} from './support/workspace.js';

const NOT_LIBRARY = /demos|_test\.js|_perf|transpile|goog[\\/]base\.js/;

/** The files of the package at `root` that `keep` accepts. */
const filesOf = (root, keep = () => true) =>
  [...readTree(root).values()]
    .filter(keep)
    .map(({file}) => file)
    .filter((file) => !NOT_LIBRARY.test(path.relative(root, file)) && fs.existsSync(file));

/** Where the strictest checks warn, and of what kind, in the library at `root` with `more` on top. */
async function warningsOn(root, more) {
  const files = new Set([path.join(root, 'closure/goog/base.js'), ...filesOf(root), ...more]);
  const inputs = [...files].map((file) => `--js=${JSON.stringify(file)}`).join('\n');
  const {warnings} = await runCompiler([
    `--flagfile=${new Workspace({inputs}).path('inputs')}`,
    '--checks_only',
    '--dependency_mode=SORT_ONLY',
    '--error_format=JSON',
    '--warning_level=VERBOSE',
    '--jscomp_warning=strictCheckTypes',
    '--jscomp_warning=accessControls',
    // One of the original's files uses a global that today's externs lack.
    '--jscomp_off=undefinedVars',
  ]);
  return JSON.parse(warnings)
    .filter(({source}) => source)
    .map(({source, line, key}) => `${source}:${line} ${key}`);
}

describe('under the strictest checks,', () => {
  it('our files give no warning, and the rest of the original no new one on top of them', async () => {
    const ours = readTree(ROOT);
    const rest = filesOf(ORIGINAL, ({provides}) => !provides.some((name) => ours.has(name)));
    const [before, after] = await Promise.all(
      [ORIGINAL, ROOT].map((root) => warningsOn(root, rest)),
    );
    expect(rest).toContain(jasmine.stringContaining('seamlessfield.js'));
    expect(after.length).withContext("the original's own warnings").toBeGreaterThan(0);
    expect(after.filter((warning) => !before.includes(warning))).toEqual([]);
  });
});
