import MagicString, {Bundle} from 'magic-string';
import {MODULE_CLOSING, MODULE_OPENING} from '../../base/module-wrapper.js';
import {flagValues, hasFlag, readFlags} from '../compiler/flags.js';
import {BASE, externsOf, readSources, unitsToCompile} from '../compiler/inputs.js';
import {runCompiler} from '../compiler/run.js';
import {
  mapFileFor,
  printSourceMap,
  withInlineSourceMap,
  withSourceMap,
} from '../compiler/source-map.js';
import {errorAt, note, refuseProblems} from '../errors.js';
import {display} from '../files/paths.js';
import {readText} from '../files/read.js';
import {protectInputs, writeAll, writeOutput, type Outputs} from '../files/write.js';
import {entriesOf, withInputs, type EntryOptions} from '../project/entries.js';
import type {Graph} from '../project/graph.js';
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

/** The compiler runs on streams and writes no file, so those that its flags name are written here. */
async function writeCompiled(graph: Graph, entries: Unit[], options: BundleOptions): Promise<void> {
  const {compiler_jar: jar} = options;
  const flags = readFlags(options.compiler_flags);
  if (hasFlag(flags, '--js'))
    note('warning: --js among the compiler flags adds nothing to the program. Use --input.');
  const sources = readSources([
    ...unitsToCompile(graph, graph.resolve(entries)),
    ...externsOf(graph, flags),
  ]);
  const compiled = await runCompiler({
    sources,
    entries: entries.map((unit) => unit.file),
    flags,
    command: jar ? ['java', ...options.jvm_flags, '-jar', jar] : undefined,
  });
  if (!compiled) return;

  const {code, map} = compiled;
  const output = options.output_file ?? flagValues(flags, '--js_output_file').at(-1);
  const outputs: Outputs = new Map(output ? [[output, code]] : []);
  const mapFile = mapFileFor(flagValues(flags, '--create_source_map').at(-1), output);
  if (mapFile) outputs.set(mapFile, printSourceMap(map, mapFile, output));
  protectInputs(sources.keys(), outputs.keys());
  writeAll(outputs);
  if (!output) process.stdout.write(code);
}

export async function bundle(options: BundleOptions): Promise<void> {
  const graph = new Project(withInputs(options)).graph();
  const entries = entriesOf(graph, options);
  const {output_mode: mode, output_file: output} = options;
  if (mode === 'compiled') return writeCompiled(graph, entries, options);

  const loaded = graph.resolve(entries);
  const units = mode === 'list' ? unitsToCompile(graph, loaded) : [BASE, ...loaded];
  const files = units.map(({file}) => file);
  if (output) protectInputs(files, [output]);
  if (mode === 'script') return writeScript(units, output);

  writeOutput(output, files.map((file) => `${display(file)}\n`).join(''));
  // A build that takes the list names its externs too, and the compiler refuses a file twice.
  const externs = externsOf(graph, []).map(({file}) => display(file));
  if (externs.length)
    note(
      `The list leaves out externs. Give the compiler these with --externs: ${externs.join(', ')}`,
    );
}
