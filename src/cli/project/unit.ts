/** What one file provides and needs. */
import path from 'node:path';
import {
  calleeOf,
  isFunction,
  keyOf,
  stringValue,
  walk,
  type Node,
  type Syntax,
} from '../analysis/syntax.js';
import {errorAt, refuseProblems, type Place, type Problem} from '../errors.js';

export interface Reference extends Place {
  /** A namespace; for an import, an absolute path. */
  name: string;
}

/** The arguments of a `goog.addDependency` call. */
export interface Listing {
  path: string;
  provides: string[];
  requires: string[];
  flags: Record<string, string>;
}

export interface Unit {
  file: string;
  origin: 'project' | 'library' | 'fallback';
  /** As deps.js spells it; a plain script has none. */
  module?: 'goog' | 'es6';
  provides: Reference[];
  requires: Reference[];
  /** Needed by the compiler, but never loaded. */
  typeRequires: Reference[];
  imports: Reference[];
  /** Its `goog.addDependency` calls. */
  listings: Listing[];
  /** Whether it is a base.js. */
  isBase: boolean;
  /** Whether it only declares names from outside, for the compiler. */
  isExterns: boolean;
}

export const emptyUnit = (file: string, origin: Unit['origin']): Unit => ({
  file,
  origin,
  provides: [],
  requires: [],
  typeRequires: [],
  imports: [],
  listings: [],
  isBase: false,
  isExterns: false,
});

/** Tells whether `unit` only lists other files. A source file may call `goog.addDependency` too. */
export const isDepsFile = ({listings, provides, requires}: Unit): boolean =>
  listings.length > 0 && !provides.length && !requires.length;

const LISTS = new Map<string | undefined, 'provides' | 'requires' | 'typeRequires'>([
  ['goog.provide', 'provides'],
  ['goog.module', 'provides'],
  ['goog.declareModuleId', 'provides'],
  ['goog.module.declareNamespace', 'provides'],
  ['goog.require', 'requires'],
  ['goog.requireType', 'typeRequires'],
]);

/** Passing over these saves walking large tables of data. */
const HOLDS_NO_PRIMITIVE = ['ClassBody', 'ObjectExpression', 'ArrayExpression'];

const NAMESPACE = /^[\p{ID_Start}_$][\p{ID_Continue}$]*(\.[\p{ID_Continue}$]+)*$/u;

function listingOf([file, provides, requires, flags]: Node[]): Listing {
  const strings = (list?: Node) =>
    list?.type === 'ArrayExpression' ? list.elements.map((item) => stringValue(item) ?? '') : [];
  const entries =
    flags?.type === 'ObjectExpression'
      ? flags.properties.filter((item) => item.type === 'Property')
      : [];
  const isModule = flags?.type === 'Literal' && flags.value === true;
  return {
    path: stringValue(file) ?? '',
    provides: strings(provides),
    requires: strings(requires),
    flags: isModule
      ? {module: 'goog'}
      : Object.fromEntries(entries.map((item) => [keyOf(item), stringValue(item.value) ?? ''])),
  };
}

/** Reads the primitives that run when the file loads. Those in comments, strings and functions do not count. */
export function scan(syntax: Syntax, origin: Unit['origin']): Unit {
  const unit = emptyUnit(syntax.file, origin);
  const problems: Problem[] = [];
  const at = (node: Node, name: string): Reference => ({...syntax.placeOf(node.start), name});
  unit.isBase = syntax.hasTag('provideGoog') && path.basename(syntax.file) === 'base.js';
  if (unit.isBase) return unit;
  unit.isExterns = syntax.hasTag('externs');

  const visit = (root: Node, isWrapped: boolean) =>
    walk(root, ({node, up}) => {
      if (node.type === 'ImportDeclaration' || node.type.startsWith('Export')) {
        unit.module = 'es6';
        const specifier = 'source' in node ? stringValue(node.source) : undefined;
        if (specifier?.startsWith('.'))
          unit.imports.push(at(node, path.resolve(syntax.file, '..', specifier)));
      }
      if (node.type !== 'CallExpression')
        return !isFunction(node) && !HOLDS_NO_PRIMITIVE.includes(node.type);

      const callee = calleeOf(node);
      const [first] = node.arguments;
      if (callee === 'goog.addDependency') unit.listings.push(listingOf(node.arguments));
      if (callee === 'goog.loadModule' && first && isFunction(first)) visit(first.body, true);
      const list = LISTS.get(callee);
      if (!list) return callee !== 'goog.addDependency';

      const name = stringValue(first);
      const isStatement = up?.node.type === 'ExpressionStatement' && up.up?.node === root;
      if (name !== undefined && NAMESPACE.test(name)) unit[list].push(at(node, name));
      else if (name !== undefined || isStatement)
        problems.push(
          errorAt(at(node, ''), 'bad-namespace', `${callee} needs a dotted name, in quotes.`),
        );
      if (callee === 'goog.module' && !isWrapped) unit.module = 'goog';
      return false;
    });
  visit(syntax.tree, false);
  refuseProblems(problems);
  return unit;
}

/** The unit for a line of a deps.js whose paths are relative to `folder`. */
export function unitOfListing(listing: Listing, folder: string, origin: Unit['origin']): Unit {
  const file = path.resolve(folder, listing.path);
  const at = (name: string): Reference => ({file, line: 1, column: 1, name});
  const isPath = (name: string) =>
    /\.m?js$/.test(name) && !listing.provides.includes(name) && listing.flags['module'] === 'es6';
  return {
    ...emptyUnit(file, origin),
    module: listing.flags['module'] as Unit['module'],
    provides: listing.provides.map(at),
    requires: listing.requires.filter((name) => !isPath(name)).map(at),
    imports: listing.requires.filter(isPath).map((name) => at(path.resolve(folder, name))),
  };
}
