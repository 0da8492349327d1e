/**
 * Joins the modules of src/base into the one script base.js, in which each top-level name is a
 * member of `goog` and is always reached through it: ClojureScript's tools replace some of them.
 * A name that the entry file does not export gets a trailing underscore.
 */
import type * as acorn from 'acorn';
import {simple} from 'acorn-walk';
import {analyze} from 'eslint-scope';
import type {Program} from 'estree';
import type {Export} from '../program.js';
import {BuildError} from '../project.js';
import {BASE_ENTRY, BASE_RUNTIME, type Source} from '../sources.js';
import {parseDoc, printDoc} from './jsdoc.js';
import {assignmentOf, dottedName, expressionOf, Script} from './script.js';
import {renameMembers, unlink} from './unlink.js';

/** Compiled programs, and pages that turn the loader off, must not carry or run the files in here. */
const LOADER_FOLDER = 'src/base/loader/';

const PREAMBLE = `/**
 * @fileoverview The root of the library: namespaces, defines, inheritance, messages and the debug loader.
 *
 * Generated from src/base.
 * @provideGoog
 * @suppress {deprecated, undefinedVars}
 */

/** @define {boolean} The compiler sets this to true. */
var COMPILED = false;

/** @const */
var goog = goog || {};

/**
 * The global object.
 * @const {!Global}
 */
goog.global = this || self;
`;

/** The files that only re-export, and the one that stands in for the preamble in the ES modules. */
const LEFT_OUT = [BASE_ENTRY, BASE_RUNTIME, 'src/base/global.ts'];

type Qualify = (name: string) => string;

/** Removes `exports.x = x`, and gives `exports.x = …` the declaration that it had in the source. */
function removeExports(script: Script): Script {
  for (const statement of script.tree.body) {
    const assignment = assignmentOf(statement);
    const target = assignment?.left ?? expressionOf(statement);
    if (!target || !/^exports\.[\w$]+$/.test(dottedName(target) ?? '')) continue;
    const hasDoc = !!script.docOf(statement);
    if (!hasDoc) script.remove(statement);
    else script.replace({start: target.start, end: target.start + 'exports.'.length}, 'var ');
  }
  return new Script(script.toString());
}

/** Rewrites a top-level declaration as an assignment to a member of `goog`. */
function declareOnGoog(script: Script, statement: acorn.AnyNode, qualify: Qualify): void {
  if (statement.type === 'FunctionDeclaration') {
    const {name, end} = statement.id!;
    script.replace({start: statement.start, end}, `${qualify(name)} = function`);
    script.edits.appendLeft(statement.end, ';');
  } else if (statement.type === 'VariableDeclaration') {
    const {id} = statement.declarations[0];
    script.replace({start: statement.start, end: id.end}, qualify(script.textOf(id)));
  }
}

function qualifyNames(
  script: Script,
  qualify: Qualify,
  declared: Map<string, string>,
  file: string,
): string {
  const program = script.tree as unknown as Program;
  const scope = analyze(program, {ecmaVersion: 2022, sourceType: 'module'}).acquire(program, true)!;
  const shorthands = new Set<number>();
  simple(script.tree, {Property: ({shorthand, start}) => shorthand && shorthands.add(start)});
  for (const {name, references} of scope.variables) {
    if (declared.has(name))
      throw new BuildError(`${file}: ${declared.get(name)} has a top-level ${name} too.`);
    declared.set(name, file);
    for (const {identifier, init} of references) {
      const use = identifier as acorn.Identifier;
      if (!init)
        script.replace(use, (shorthands.has(use.start) ? `${name}: ` : '') + qualify(name));
    }
  }
  for (const statement of script.tree.body) declareOnGoog(script, statement, qualify);
  return script.toString();
}

/** Marks the members that have an underscore as private. */
function markInternals(code: string): string {
  const script = new Script(code);
  for (const statement of script.tree.body) {
    const comment = script.docOf(statement);
    const name = dottedName(assignmentOf(statement)?.left ?? expressionOf(statement));
    if (!comment || !/^goog\.\w+_$/.test(name ?? '')) continue;
    const {prose, tags} = parseDoc(script.textOf(comment));
    script.replace(comment, printDoc({prose, tags: [...tags, '@private']}));
  }
  return script.toString();
}

/** `parts` are in dependency order, and `exported` is what the entry file exports. */
export function joinBase(parts: Array<{source: Source; code: string}>, exported: Export[]): string {
  const publicNames = new Map(exported.map(({localName, name}) => [localName, name]));
  const qualify: Qualify = (name) =>
    name === 'COMPILED' ? name : `goog.${publicNames.get(name) ?? `${name}_`}`;
  const declared = new Map<string, string>();

  const sections = parts.map(({source, code}) => {
    if (LEFT_OUT.includes(source.path)) return '';
    const {script, aliases, overview} = unlink(code);
    const local = new Script(qualifyNames(removeExports(script), qualify, declared, source.path));
    renameMembers(local, (owner, member) => {
      if (member) return owner === 'exports' || aliases.has(owner) ? qualify(member) : undefined;
      return /^[A-Z]/.test(owner) && declared.get(owner) === source.path
        ? qualify(owner)
        : undefined;
    });
    const section = markInternals(local.toString()).trim();
    if (!section) return '';
    const title = overview.prose.replace(/^/gm, '// ');
    const isLoader = source.path.startsWith(LOADER_FOLDER);
    return `${title}\n\n${isLoader ? `if (!COMPILED && goog.DEPENDENCIES_ENABLED) {\n${section}\n}` : section}`;
  });
  return [PREAMBLE, ...sections].filter(Boolean).join('\n\n');
}
