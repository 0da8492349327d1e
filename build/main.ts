/**
 * Builds the package. `--no-bundle` skips the slow ADVANCED bundle, and `--check NAMESPACE` runs
 * only the compiler's checks in its place, on the namespaces that start with NAMESPACE.
 * `--jar` adds ClojureScript's jar. `--for FOLDER` builds only the command, and as much of the
 * Closure tree as the scripts in FOLDER require.
 */
import fs from 'node:fs';
import {parseArgs} from 'node:util';
import {compileStrictly} from './compiler.js';
import {reachable} from './graph.js';
import {link} from './link/link.js';
import {byNamespace} from './link/tree-file.js';
import {writeTree, writeWhole} from './output.js';
import {BuildError, inProject} from './project.js';
import {requiredIn} from './required.js';
import {readSources} from './sources.js';
import {writeBundles} from './steps/bundle.js';
import {CLI, cliTree} from './steps/cli.js';
import {closureTree, GOOG} from './steps/closure-tree.js';
import {ESM, esmTree, manifestWithEntries} from './steps/esm-tree.js';
import {EXTERNS, externsFile} from './steps/exports.js';
import {writeJar} from './steps/jar.js';
import {LOCALE_SCRIPTS, perLocaleFiles, withLocales} from './steps/locales.js';
import {looks, STANDARD_CSS, standardStylesheets} from './steps/looks.js';
import {translateAll} from './translate.js';

const {values: options} = parseArgs({
  options: {
    'no-bundle': {type: 'boolean'},
    check: {type: 'string', multiple: true},
    jar: {type: 'boolean'},
    for: {type: 'string'},
  },
});

async function writeCommand(): Promise<void> {
  writeTree([CLI], await cliTree());
  fs.chmodSync(inProject(CLI, 'main.js'), 0o755);
}

async function buildFor(folder: string): Promise<void> {
  const sources = requiredIn(folder, readSources());
  const library = await translateAll(sources);
  const tree = await closureTree(library, sources, link(library, 'module'), 'module');
  writeTree(['closure', 'third_party'], tree);
  await writeCommand();
}

async function build(): Promise<void> {
  const sources = readSources();
  const library = await translateAll(sources);
  const linked = link(library, 'module');
  const tree = await closureTree(library, sources, linked, 'module');
  writeTree(
    ['closure', 'third_party'],
    new Map([...withLocales(tree, 'module'), ...(await looks())]),
  );
  writeTree([ESM, LOCALE_SCRIPTS], new Map([...esmTree(library, sources), ...perLocaleFiles()]));
  writeTree([STANDARD_CSS], standardStylesheets());
  await writeCommand();
  writeWhole('package.json', manifestWithEntries(sources));
  writeWhole(EXTERNS, externsFile(library));

  if (options.jar) await writeJar(library, sources);

  if (options.check) {
    const byName = byNamespace(linked);
    const chosen = [...byName].filter(([name]) =>
      options.check!.some((prefix) => name.startsWith(prefix)),
    );
    const needed = reachable(
      chosen.map(([, file]) => file),
      ({requires, requiresTypes}) =>
        [...requires, ...requiresTypes].map((name) => byName.get(name)!),
    );
    compileStrictly([
      '--checks_only',
      '--dependency_mode=SORT_ONLY',
      `${GOOG}/base.js`,
      ...needed.map(({output}) => output),
    ]);
  } else if (!options['no-bundle']) {
    await writeBundles(library, linked, tree);
  }
}

try {
  await (options.for ? buildFor(options.for) : build());
} catch (error) {
  if (!(error instanceof BuildError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
