/**
 * Builds the package. `--no-bundle` skips the slow ADVANCED bundle, and `--check NAMESPACE` runs
 * only the compiler's checks in its place, on the namespaces that start with NAMESPACE.
 */
import fs from 'node:fs';
import {parseArgs} from 'node:util';
import {compileStrictly} from './compiler.js';
import {writeTree, writeWhole} from './output.js';
import {BuildError, inProject} from './project.js';
import {readSources, withImports} from './sources.js';
import {EXTERNS, externsFile, writeBundle} from './steps/bundle.js';
import {CLI, cliTree} from './steps/cli.js';
import {closureTree, GOOG} from './steps/closure-tree.js';
import {ESM, esmTree, manifestWithEntries} from './steps/esm-tree.js';
import {translateAll} from './translate.js';

const {values: options} = parseArgs({
  options: {'no-bundle': {type: 'boolean'}, check: {type: 'string', multiple: true}},
});

async function build(): Promise<void> {
  const sources = readSources();
  const library = await translateAll(sources);
  const tree = await closureTree(library, sources);
  writeTree(['closure', 'third_party'], tree);
  writeTree([ESM], esmTree(library, sources));
  writeTree([CLI], await cliTree());
  fs.chmodSync(inProject(CLI, 'main.js'), 0o755);
  writeWhole('package.json', manifestWithEntries(sources));
  writeWhole(EXTERNS, externsFile(library));

  if (options.check) {
    const chosen = library.filter(({namespace}) =>
      options.check!.some((prefix) => namespace.startsWith(prefix)),
    );
    const needed = new Set(
      chosen.flatMap(({path}) => withImports(sources, path)).filter(({isBase}) => !isBase),
    );
    compileStrictly([
      '--checks_only',
      '--dependency_mode=SORT_ONLY',
      `${GOOG}/base.js`,
      ...[...needed].map(({output}) => output),
    ]);
  } else if (!options['no-bundle']) {
    await writeBundle(library, tree);
  }
}

try {
  await build();
} catch (error) {
  if (!(error instanceof BuildError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
