// The original's widgets and plugins are the largest body of annotated code that subclasses ours.
import fs from 'node:fs';
import path from 'node:path';
import {runCompiler} from '../scripts/support/compile.ts';
import {ORIGINAL, ROOT} from '../scripts/support/paths.ts';
import {readTree} from '../scripts/support/tree.ts';
import {Workspace} from './support/workspace.js';

/** Files that stand on the base classes as a user's would, and that nothing but each other requires. */
const SUBCLASSES = new RegExp(
  `/goog/(${`editor/plugins/ testing/editor/ graphics/ext/ ui/(ac|editor|emoji|media|style|tree)/
    ui/(css3|flat|imageless|filter|toolbar|tristate|hsv|popupcolor|popupdate|inputdate|gauge|rounded|twothumb)
    ui/(charpicker|combobox|dimensionpicker|hovercard|prompt|ratings|selectionmenubutton|submenu|textarea)`
    .split(/\s+/)
    .join('|')})`,
);
const isSubclass = ({file}) => SUBCLASSES.test(file.replaceAll(path.sep, '/'));
const entriesOf = (root) => [...new Set(readTree(root).values())];

/** Where the strictest checks warn, and of what kind. */
async function warningsOn(root, entries, flags) {
  const files = new Set([
    path.join(root, 'closure/goog/base.js'),
    ...entries.map(({file}) => file),
  ]);
  const inputs = [...[...files].map((file) => `--js=${JSON.stringify(file)}`), ...flags].join('\n');
  const {warnings} = await runCompiler([
    `--flagfile=${new Workspace({inputs}).path('inputs')}`,
    '--checks_only',
    '--error_format=JSON',
    '--warning_level=VERBOSE',
    '--jscomp_warning=strictCheckTypes',
    '--jscomp_warning=accessControls',
  ]);
  return JSON.parse(warnings || '[]')
    .filter(({source}) => source)
    .map(({source, line, key, description}) => [`${source}:${line} ${key}`, description]);
}

describe('under the strictest checks,', () => {
  it('our files give no warning', async () => {
    expect(await warningsOn(ROOT, entriesOf(ROOT), ['--dependency_mode=SORT_ONLY'])).toEqual([]);
  });

  it('subclasses of the widgets give no warning on ours that they do not give on the original', async () => {
    const program = entriesOf(ORIGINAL).filter(isSubclass);
    const warningsOver = (root) =>
      warningsOn(
        root,
        [
          ...entriesOf(root).filter((entry) => !isSubclass(entry) && fs.existsSync(entry.file)),
          ...program,
        ],
        [
          '--dependency_mode=PRUNE',
          ...program.map(({provides}) => `--entry_point=goog:${provides[0]}`),
        ],
      );
    const before = new Map(await warningsOver(ORIGINAL));
    expect(program.length).toBeGreaterThan(100);
    expect((await warningsOver(ROOT)).filter(([place]) => !before.has(place))).toEqual([]);
  });
});
