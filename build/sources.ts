/** Finds the library's source files and reads what each one declares in its header. */
import fs from 'node:fs';
import path from 'node:path';
import {globSync} from 'tinyglobby';
import ts from 'typescript';
import {withCopies} from './copies.js';
import {layerOf, type Tier} from './folders.js';
import {BuildError, inProject, ROOT} from './project.js';

/** Exports every public name of base.js. */
export const BASE_ENTRY = 'src/base/closure.ts';
/** Exports the part of base.js that needs no module system, which is all that the library may use. */
export const BASE_RUNTIME = 'src/base/base.ts';

export interface Source {
  /** The path from the checkout's root. */
  path: string;
  text: string;
  /** The first namespace that it provides; `goog` for a part of base.js, and empty for a private file. */
  namespace: string;
  /** The export that is the namespace itself, where that is a class, function, enum or interface. */
  main?: string;
  /** The further namespaces that it provides, each of which is the export of that name. */
  further: string[];
  isPublic: boolean;
  isBase: boolean;
  /** Whether importing it does something that a program may want without using its exports. */
  hasSideEffects: boolean;
  tier: Tier;
  /** The path of its file in the Closure tree, from the checkout's root. */
  output: string;
  /** The paths of the sources that it imports. */
  imports: string[];
}

export type Sources = ReadonlyMap<string, Source>;

/** The path of the source that `specifier` names when `importer` imports it. */
export const resolveImport = (importer: string, specifier: string): string =>
  path.posix.join(path.posix.dirname(importer), specifier).replace(/\.js$/, '.ts');

export const lastSegment = (namespace: string): string => namespace.replace(/.*\./, '');

export const parentOf = (namespace: string): string => namespace.replace(/\.?[^.]*$/, '');

export const providedBy = ({isPublic, namespace, further}: Source): string[] =>
  isPublic ? [namespace, ...further] : [];

/** The further namespaces of `source` that are not members of another of its namespaces. */
export const siblingsIn = (source: Source): string[] =>
  source.further.filter((name) => !providedBy(source).includes(parentOf(name)));

/** The dotted name under which a public source's export is published. */
export const fullName = ({namespace, main, further}: Source, {name}: {name: string}): string =>
  name === main
    ? namespace
    : (further.find((other) => lastSegment(other) === name) ?? `${namespace}.${name}`);

export function parseSource(file: string, text: string): Source {
  const refuse = (cause: string): never => {
    throw new BuildError(`${file}:1: ${cause}`);
  };
  const header = /^\/\*\*[^]*?\*\//.exec(text)?.[0] ?? '';
  const [first, ...rest] = header.matchAll(/@provide +([\w.]+)(?: *= *(\w+))?/g);
  const isBase = file.startsWith('src/base/');
  const isPublic = !isBase && !path.posix.basename(file).startsWith('_');
  if (isPublic && !first)
    refuse("no '@provide' in the header. A private file's name starts with '_'.");
  if (!isPublic && first) refuse("only a public file of src/goog can have '@provide'.");

  const namespace = isBase ? 'goog' : (first?.[1] ?? '');
  const main = first?.[2];
  if (main && main !== lastSegment(namespace))
    refuse(`the export that is ${namespace} must be named after it.`);
  const source: Source = {
    path: file,
    text,
    namespace,
    main,
    further: rest.map((match) => match[1]),
    isPublic,
    isBase,
    hasSideEffects: /@sideEffects\b/.test(header),
    tier: isBase
      ? 'core'
      : (layerOf(file)?.tier ?? refuse('its folder is not in build/folders.ts.')),
    output: /@output +(\S+)/.exec(header)?.[1] ?? file.replace(/^src(.*)\.ts$/, 'closure$1.js'),
    imports: ts
      .preProcessFile(text)
      .importedFiles.map(({fileName}) => resolveImport(file, fileName)),
  };
  const [sibling] = siblingsIn(source);
  if (sibling && !main)
    refuse(`${sibling} cannot share a file with ${namespace}, which is all of the exports.`);
  return source;
}

/** A file of the checkout, with no BOM and with Unix line ends. */
export const readText = (file: string): string =>
  fs
    .readFileSync(inProject(file), 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');

/** Every source of base.js and the library, by path. */
export function readSources(): Sources {
  const sources = new Map<string, Source>();
  const providers = new Map<string, string>();
  const files = globSync('src/{base,goog}/**/*.ts', {cwd: ROOT}).sort();
  for (const [file, text] of withCopies(new Map(files.map((file) => [file, readText(file)])))) {
    const source = parseSource(file, text);
    sources.set(file, source);
    for (const name of providedBy(source)) {
      if (providers.has(name))
        throw new BuildError(`${file}:1: ${providers.get(name)} provides ${name} too.`);
      providers.set(name, file);
    }
  }
  for (const source of sources.values()) {
    const unknown = source.imports.find((file) => !sources.has(file));
    if (unknown)
      throw new BuildError(
        `${source.path}: imports ${unknown}, which is not a source of the library.`,
      );
  }
  return sources;
}

/** `entry` and all that it imports, each after its own imports. */
export function withImports(sources: Sources, entry: string, seen = new Set<string>()): Source[] {
  const source = sources.get(entry);
  if (!source || seen.has(entry)) return [];
  seen.add(entry);
  return [...source.imports.flatMap((file) => withImports(sources, file, seen)), source];
}
