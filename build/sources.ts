/** Finds the library's source files and reads what each one declares in its header. */
import fs from 'node:fs';
import path from 'node:path';
import {globSync} from 'tinyglobby';
import ts from 'typescript';
import {BuildError, inProject, ROOT} from './project.js';

export const PRIVATE_PREFIX = 'reclosure.internal.';
/** Exports every public name of base.js. */
export const BASE_ENTRY = 'src/base/closure.ts';
/** Exports the part of base.js that needs no module system, which is all that the library may use. */
export const BASE_RUNTIME = 'src/base/base.ts';

export interface Source {
  /** The path from the checkout's root. */
  path: string;
  text: string;
  /** The name of its goog.module; `goog` for a part of base.js. */
  namespace: string;
  /** The export that is the namespace itself, where that is a class, function, enum or interface. */
  main?: string;
  /** Exports that can also be required by themselves, as full namespaces. */
  nested: string[];
  isPublic: boolean;
  isBase: boolean;
  /** The path of its goog.module from the checkout's root. */
  output: string;
  /** The paths of the sources that it imports. */
  imports: string[];
}

export type Sources = ReadonlyMap<string, Source>;

/** The path of the source that `specifier` names when `importer` imports it. */
export const resolveImport = (importer: string, specifier: string): string =>
  path.posix.join(path.posix.dirname(importer), specifier).replace(/\.js$/, '.ts');

export const lastSegment = (namespace: string): string => namespace.replace(/.*\./, '');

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

  const stem = file.replace(/^src\/goog\/|\.ts$/g, '');
  const privateName = PRIVATE_PREFIX + stem.replace(/(^|\/)_/, '$1').replaceAll('/', '.');
  const namespace = isBase ? 'goog' : (first?.[1] ?? privateName.replaceAll('-', '_'));
  const main = first?.[2];
  if (main && main !== lastSegment(namespace))
    refuse(`the export that is ${namespace} must be named after it.`);
  const nested = rest.map((match) => match[1]);
  for (const name of nested) {
    if (name !== `${namespace}.${lastSegment(name)}`)
      refuse(`${name} is not a member of ${namespace}: give it a file.`);
  }
  const output = /@output +(\S+)/.exec(header)?.[1] ?? `closure/goog/${stem}.js`;
  const imports = ts
    .preProcessFile(text)
    .importedFiles.map(({fileName}) => resolveImport(file, fileName));
  return {path: file, text, namespace, main, nested, isPublic, isBase, output, imports};
}

/** Every source of base.js and the library, by path. */
export function readSources(): Sources {
  const sources = new Map<string, Source>();
  const providers = new Map<string, string>();
  for (const file of globSync('src/{base,goog}/**/*.ts', {cwd: ROOT}).sort()) {
    const text = fs.readFileSync(inProject(file), 'utf8');
    const source = parseSource(file, text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n'));
    sources.set(file, source);
    for (const name of source.isBase ? [] : [source.namespace, ...source.nested]) {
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
