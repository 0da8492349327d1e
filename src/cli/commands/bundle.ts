import MagicString, {Bundle} from 'magic-string';
import {MODULE_CLOSING, MODULE_OPENING} from '../../base/module-wrapper.js';
import {BASE, readSources, typeOnlyUnits} from '../compiler/inputs.js';
import {runCompiler, splitFlags} from '../compiler/run.js';
import {withInlineSourceMap, withSourceMap} from '../compiler/source-map.js';
import {errorAt, refuseProblems} from '../errors.js';
import {display} from '../files/paths.js';
import {readText} from '../files/read.js';
import {writeAll, writeOutput} from '../files/write.js';
import {entriesOf, withInputs, type EntryOptions} from '../project/entries.js';
import {BUNDLE_MARK, Project} from '../project/project.js';
import type {Unit} from '../project/unit.js';

export interface BundleOptions extends EntryOptions {
  output_mode: 'list' | 'script' | 'compiled';
  compiler_flags: string[];
  compiler_jar?: string;
  jvm_flags: string[];
}

/** What goes before and after a file's text. Nothing adds a line before it. */
function wrapperOf({isBase, module}: Unit): [string, string] {
  // `goog` and `this` are then the global ones wherever the bundle runs, a CommonJS file included.
  if (isBase)
    return [
      '(function(goog) {',
      '\n}).call(globalThis, (globalThis.goog = globalThis.goog || {}));',
    ];
  return module ? [MODULE_OPENING, MODULE_CLOSING] : ['', '\n;'];
}

function writeScript(units: Unit[], file: string | undefined): void {
  const advice = 'an ES module cannot be joined into a script. Use --output_mode=compiled.';
  const esModules = units.filter(({module, origin}) => module === 'es6' && origin === 'project');
  refuseProblems(
    esModules.map((unit) => errorAt({file: unit.file, line: 1, column: 1}, 'es-module', advice)),
  );

  const bundle = new Bundle({intro: `${BUNDLE_MARK}\nglobalThis.CLOSURE_NO_DEPS = true;\n`});
  for (const unit of units) {
    const [before, after] = wrapperOf(unit);
    const content = new MagicString(readText(unit.file)).prepend(before).append(after);
    if (content.original.startsWith('#!')) content.update(0, 2, '//');
    bundle.addSource({filename: display(unit.file), content});
  }
  const code = `${bundle.toString()}\n`;
  const {version, sources, sourcesContent, names, mappings} = bundle.generateMap({
    includeContent: true,
    hires: 'boundary',
  });
  const map = {version, sources, sourcesContent, names, mappings};
  if (file) writeAll(withSourceMap(code, map, file));
  else writeOutput(file, withInlineSourceMap(code, map));
}

export async function bundle(options: BundleOptions): Promise<void> {
  const graph = new Project(withInputs(options)).graph();
  const entries = entriesOf(graph, options);
  const loaded = graph.resolve(entries);
  const units = [BASE, ...loaded];
  const {output_mode: mode, output_file: file, compiler_jar: jar} = options;
  if (mode === 'script') return writeScript(units, file);
  if (mode === 'list')
    return writeOutput(file, units.map((unit) => `${display(unit.file)}\n`).join(''));

  const {code} = await runCompiler({
    sources: readSources([...units, ...typeOnlyUnits(graph, loaded)]),
    entries: entries.map((unit) => unit.file),
    flags: splitFlags(options.compiler_flags),
    command: jar ? ['java', ...options.jvm_flags, '-jar', jar] : undefined,
  });
  writeOutput(file, code);
}
