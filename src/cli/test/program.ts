/** The scripts that make up one test, uncompiled or compiled. */
import {SourceMap, type SourceMapPayload} from 'node:module';
import path from 'node:path';
import {wrapModule} from '../../base/module-wrapper.js';
import {externsOf, readSources, unitsToCompile} from '../compiler/inputs.js';
import {runCompiler} from '../compiler/run.js';
import {UserError, type Place} from '../errors.js';
import {readText} from '../files/read.js';
import type {Graph} from '../project/graph.js';
import {parse} from '../project/library.js';
import type {Unit} from '../project/unit.js';
import {DRIVER} from './driver.js';

export interface Script {
  /** The file that stack traces will name. */
  file: string;
  code: string;
}

export interface Program {
  /** The library's files, as one script: they are many, and the same for most tests. */
  library: string;
  scripts: Script[];
  /** If there is an ES module, what the debug loader must load in place of `scripts`. The test is last. */
  forLoader?: Unit[];
  /** Set for compiled code, which needs no base.js. Gives the place in the source. */
  sourceOf?: (place: Place) => Place | undefined;
}

const libraryCode = new Map<string, string>();

function codeOf({file, module}: Unit): string {
  return module === 'goog' ? wrapModule(readText(file)) : readText(file);
}

export function uncompiled(units: Unit[]): Program {
  const isShared = ({origin, module}: Unit) => origin !== 'project' && module !== 'es6';
  const parts = units.filter(isShared).map((unit) => {
    if (!libraryCode.has(unit.file)) libraryCode.set(unit.file, codeOf(unit));
    return libraryCode.get(unit.file);
  });
  const library = parts.join('\n;');
  const own = units.filter((unit) => !isShared(unit));
  if (own.some(({module}) => module === 'es6')) return {library, scripts: [], forLoader: own};
  return {library, scripts: own.map((unit) => ({file: unit.file, code: codeOf(unit)}))};
}

const HOOKS =
  'setUp tearDown setUpPage tearDownPage shouldRunTests runTests getTestName configureEnvironment'.split(
    ' ',
  );

/** The framework finds tests and hooks by name, so the compiler must leave those names alone. */
function keepNames(test: Unit, text: string): {externs: string; exports: string} {
  const names = new Set([...HOOKS, ...(text.match(/\btest[\w$]*/g) ?? [])]);
  const globals = parse(test.file).tree.body.flatMap((node) =>
    node.type === 'FunctionDeclaration' && !test.module && names.has(node.id.name)
      ? node.id.name
      : [],
  );
  return {
    externs: `/** @externs */\n${[...names].map((name) => `Object.prototype.${name};\n`).join('')}`,
    exports: globals.map((name) => `\n;globalThis['${name}'] = ${name};`).join(''),
  };
}

export async function compiled(
  units: Unit[],
  graph: Graph,
  level: string,
  extraFlags: string[],
): Promise<Program> {
  const test = units.at(-1)!;
  const flags = [
    `--compilation_level=${level}`,
    '--warning_level=QUIET',
    // A test's page may define globals.
    '--jscomp_off=undefinedVars',
    ...(/^ADVANCED/i.test(level) ? ['--isolation_mode=IIFE'] : []),
    ...extraFlags,
  ];
  const sources = readSources([...unitsToCompile(graph, units), ...externsOf(graph, flags)]);
  const {externs, exports} = keepNames(test, sources.get(test.file)!);
  const driver = path.resolve('reclosure-driver.js');
  sources
    .set(test.file, sources.get(test.file) + exports)
    .set(
      driver,
      `goog.require('goog.testing.TestCase');\ngoog.require('goog.testing.jsunit');\n${DRIVER}`,
    )
    .set(path.resolve('reclosure-tests.externs.js'), externs);
  const result = await runCompiler({sources, entries: [driver, test.file], flags});
  if (!result) throw new UserError('The compiler gave no code.');

  const map = new SourceMap(result.map as SourceMapPayload);
  const own = new Set(units.filter(({origin}) => origin === 'project').map(({file}) => file));
  const sourceOf = ({line, column}: Place): Place | undefined => {
    const entry = map.findEntry(line - 1, column - 1);
    if (!('originalSource' in entry) || typeof entry.originalSource !== 'string') return undefined;
    const file = path.resolve(entry.originalSource);
    return own.has(file)
      ? {file, line: entry.originalLine + 1, column: entry.originalColumn + 1}
      : undefined;
  };
  return {library: '', scripts: [{file: test.file, code: result.code}], sourceOf};
}
