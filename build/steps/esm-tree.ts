/** Lays out dist/esm, and derives the package's entry points and the declaration of the global `goog`. */
import fs from 'node:fs';
import {posix} from 'node:path';
import MagicString from 'magic-string';
import ts from 'typescript';
import type {Files} from '../output.js';
import {inProject} from '../project.js';
import {
  BASE_ENTRY,
  BASE_RUNTIME,
  lastSegment,
  parentOf,
  providedBy,
  siblingsIn,
  withImports,
  type Source,
  type Sources,
} from '../sources.js';
import type {Library} from '../translate.js';
import {strictDeclarations} from './strict-types.js';

export const ESM = 'dist/esm';

/** The path of a source's ES module inside dist/esm. */
const modulePath = (file: string): string => file.replace(/^src\/(.*)\.ts$/, './$1.js');

/** An alias cannot refer to what was imported or exported with `type`, and in declarations that word changes nothing. */
function withoutTypeOnly(declarations: string): string {
  if (!/\btype [{*]|[{,]\s*type /.test(declarations)) return declarations;
  const file = ts.createSourceFile('module.d.ts', declarations, ts.ScriptTarget.ES2020);
  const edits = new MagicString(declarations);
  const visit = (node: ts.Node): void => {
    if ((node as {isTypeOnly?: boolean}).isTypeOnly) {
      const keyword = node.getChildren(file).find(({kind}) => kind === ts.SyntaxKind.TypeKeyword)!;
      edits.remove(keyword.getStart(file), keyword.end + 1);
    }
    ts.forEachChild(node, visit);
  };
  for (const statement of file.statements)
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) visit(statement);
  return edits.toString();
}

/** Declares each namespace as an alias of its module's exports. */
function ambientDeclarations(library: Library): string {
  const modules = library.filter(({isPublic, path}) => isPublic || path === BASE_ENTRY);
  const imports = modules.map(({path}, at) => `import * as m${at} from '${modulePath(path)}';\n`);
  // An alias cannot merge with a namespace, so what lies under one is left out: it has its own import.
  const aliases = modules.filter(({main}) => main).map(({namespace}) => `${namespace}.`);
  const blocks = modules.map(({namespace, main, exported}, at) => {
    if (aliases.some((alias) => namespace.startsWith(alias))) return '';
    const owner = main ? namespace.slice(0, -main.length - 1) : namespace;
    const isChild = (name: string) =>
      !main && modules.some((other) => other.namespace === `${namespace}.${name}`);
    const names = (main ? [main] : exported.map(({name}) => name)).filter((name) => !isChild(name));
    const lines = names.map((name) => `    export import ${name} = m${at}.${name};\n`);
    return `  namespace ${owner} {\n${lines.join('')}  }\n`;
  });
  const siblings = modules.flatMap((source, at) =>
    siblingsIn(source).map((name) => {
      const [owner, member] = [parentOf(name), lastSegment(name)];
      return `  namespace ${owner} {\n    export import ${member} = m${at}.${member};\n  }\n`;
    }),
  );
  // This function of base.js is a namespace too, which an alias could not be.
  const base = `m${modules.findIndex(({path}) => path === BASE_ENTRY)}`;
  blocks.push(`  namespace goog {
    function module(name: string): void;
    namespace module {
      const get: typeof ${base}.module.get;
      const declareLegacyNamespace: typeof ${base}.module.declareLegacyNamespace;
    }
  }\n`);
  return `${imports.join('')}\ndeclare global {\n  const COMPILED: boolean;\n${[...blocks, ...siblings].join('')}}\n`;
}

/** The modules that a bundler must keep although nothing uses their exports, from dist/esm. */
const withSideEffects = (sources: Sources): string[] =>
  [...sources.values()]
    .filter(({hasSideEffects}) => hasSideEffects)
    .map(({path}) => modulePath(path));

/** The package has no `src`, so each map carries its source's text. */
const sourceMapOf = ({path, text, esm}: Library[number], file: string): string =>
  JSON.stringify({
    ...(JSON.parse(esm.sourceMap) as object),
    sources: [posix.relative(posix.dirname(file), path)],
    sourcesContent: [text],
  });

export function esmTree(library: Library, sources: Sources): Files {
  const runtime = new Set(withImports(sources, BASE_RUNTIME).map(({path}) => path));
  const files: Files = new Map([
    [
      `${ESM}/package.json`,
      `${JSON.stringify({type: 'module', sideEffects: withSideEffects(sources)})}\n`,
    ],
    [`${ESM}/global.d.ts`, ambientDeclarations(library)],
    // The package's main file is CommonJS, and so must its declarations be.
    [`${ESM}/main.d.cts`, '/// <reference path="./global.d.ts" />\nexport {};\n'],
    [`${ESM}/strict.d.ts`, strictDeclarations(library, modulePath)],
    [`${ESM}/global.js`, '// Only its declarations matter.\nexport {};\n'],
  ]);
  for (const source of library) {
    const {path, isBase, esm} = source;
    const file = ESM + modulePath(path).slice(1);
    files.set(file.replace(/\.js$/, '.d.ts'), withoutTypeOnly(esm.declarations));
    if (isBase && !runtime.has(path)) continue;
    files.set(file, `${esm.code}//# sourceMappingURL=${posix.basename(file)}.map\n`);
    files.set(`${file}.map`, sourceMapOf(source, file));
  }
  return files;
}

/** package.json, with an entry point for each namespace after the ones that are written by hand. */
export function manifestWithEntries(sources: Sources): string {
  const manifest = JSON.parse(fs.readFileSync(inProject('package.json'), 'utf8')) as {
    exports: Record<string, unknown>;
    sideEffects: string[];
  };
  const library = `./${ESM}/goog/`;
  const byHand = Object.entries(manifest.exports).filter(
    ([, target]) => !String(target).startsWith(library),
  );
  const entriesOf = (source: Source) =>
    providedBy(source).map((name) => [
      name.replace('goog', '').replaceAll('.', '/'),
      modulePath(source.path).slice(1),
    ]);
  const derived = [...sources.values()].filter(({isPublic}) => isPublic).flatMap(entriesOf);
  const entries = derived
    .sort()
    .map(([name, file]): [string, string] => [`.${name}`, `./${ESM}${file}`]);
  // Some bundlers read this list, and others the one in dist/esm.
  const sideEffects = [
    ...manifest.sideEffects.filter((pattern) => !pattern.startsWith(library)),
    ...withSideEffects(sources).map((file) => `./${ESM}${file.slice(1)}`),
  ];
  return `${JSON.stringify({...manifest, sideEffects, exports: Object.fromEntries([...byHand, ...entries])}, null, 2)}\n`;
}
