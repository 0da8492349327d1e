/**
 * A table of the dotted names that a set of files defines, read from their syntax. A module's own
 * variables have no global name, and its `exports` is its namespace.
 */
import type {Unit} from '../project/unit.js';
import {
  calleeOf,
  dottedName,
  isFunction,
  keyOf,
  stringValue,
  walk,
  type Node,
  type Path,
  type Syntax,
} from './syntax.js';

export interface Definition {
  members: Map<string, Definition>;
  /** The other names that stand for the same value. */
  aliases: Set<Definition>;
  /** The classes that it extends. */
  parents: Definition[];
  /** Whether its value may have members that the syntax does not show. */
  isOpaque: boolean;
  /** Whether a test may put another value in its place, with members of its own. */
  isStubbed: boolean;
  isFunction: boolean;
  isPrivate: boolean;
  /** Whether anything assigns it, as a typedef's stub does not. */
  hasValue: boolean;
  /** False for a name that is only read. */
  isDefined: boolean;
}

const emptyDefinition = (): Definition => ({
  members: new Map(),
  aliases: new Set(),
  parents: [],
  isOpaque: false,
  isStubbed: false,
  isFunction: false,
  isPrivate: false,
  hasValue: false,
  isDefined: false,
});

/** The entry for `key`, which is made if it is new, without saying that it exists. */
function entryOf(owner: Definition, key: string): Definition {
  if (!owner.members.has(key)) owner.members.set(key, emptyDefinition());
  return owner.members.get(key)!;
}

const memberOf = (owner: Definition, key: string): Definition =>
  Object.assign(entryOf(owner, key), {isDefined: true});

/** The namespace that `node` requires, if it is a `goog.require` or the like. */
export const requiredBy = (node: Node | null | undefined): string | undefined =>
  node?.type === 'CallExpression' &&
  ['goog.require', 'goog.requireType', 'goog.module.get'].includes(calleeOf(node) ?? '')
    ? stringValue(node.arguments[0])
    : undefined;

/** The statements that run as `syntax` loads, those of `goog.scope` and `goog.loadModule` included. */
export function topStatements({tree}: Syntax): Node[] {
  return tree.body.flatMap((statement): Node[] => {
    if (statement.type === 'ExportNamedDeclaration' && statement.declaration)
      return [statement.declaration];
    const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    const body =
      call?.type === 'CallExpression' && /^goog\.(scope|loadModule)$/.test(calleeOf(call) ?? '')
        ? call.arguments[0]
        : undefined;
    return body && isFunction(body) && body.body.type === 'BlockStatement'
      ? body.body.body
      : [statement];
  });
}

/** The functions of goog.testing, Jasmine, Jest and Sinon that take an object and the key to replace. */
const STUBBER = /(^|\.)(set|replace|create(Method|Constructor)Mock|spyOn\w*|spy|stub)$/;

/** Enters one file's definitions. */
class FileReader {
  private readonly table: NameTable;
  private readonly syntax: Syntax;
  private readonly unit: Unit;
  private readonly locals = new Map<string, Definition>();

  constructor(table: NameTable, syntax: Syntax, unit: Unit) {
    this.table = table;
    this.syntax = syntax;
    this.unit = unit;
  }

  /** The entry for a name that the file defines, or with `entryOf`, only reads. */
  private lookUp(name: string, step = memberOf): Definition {
    const [first, ...keys] = name.split('.');
    const namespace =
      first === 'exports' && this.unit.module ? this.unit.provides[0]?.name : undefined;
    const start =
      this.locals.get(first) ?? (namespace ?? first).split('.').reduce(step, this.table.root);
    return keys.reduce(step, start);
  }

  private markVisibility(target: Definition, key: string, documented: Node): void {
    target.isPrivate ||=
      key.endsWith('_') || /@private\b/.test(this.syntax.docOf(documented)?.value ?? '');
  }

  /** Enters each `this.field` that the code of a class assigns or declares. */
  private readFields(type: Definition, code: Node): void {
    walk(code, ({node}) => {
      if (node.type !== 'ExpressionStatement') return;
      const {expression} = node;
      const key = /^this\.([^.]+)$/.exec(
        dottedName(expression.type === 'AssignmentExpression' ? expression.left : expression) ?? '',
      )?.[1];
      if (key) this.markVisibility(memberOf(memberOf(type, 'prototype'), key), key, node);
    });
  }

  private readMember(owner: Definition, member: Node): void {
    const key = keyOf(member);
    if (key === undefined || !('value' in member))
      return void (owner.isOpaque ||= member.type === 'SpreadElement');
    this.markVisibility(memberOf(owner, key), key, member);
    this.assign(memberOf(owner, key), member.value as Node | null);
  }

  private assign(target: Definition, value: Node | null | undefined): void {
    if (!value) return;
    target.hasValue = true;
    const namespace = requiredBy(value);
    const name = dottedName(value);
    if (namespace || name) {
      const other = namespace ? this.table.define(namespace) : this.lookUp(name!, entryOf);
      target.aliases.add(other);
      other.aliases.add(target);
    } else if (value.type === 'ObjectExpression') {
      for (const property of value.properties) this.readMember(target, property);
    } else if (value.type === 'ClassExpression' || value.type === 'ClassDeclaration') {
      const parent = dottedName(value.superClass);
      if (parent) target.parents.push(this.lookUp(parent, entryOf));
      for (const member of value.body.body)
        this.readMember(
          'static' in member && member.static ? target : memberOf(target, 'prototype'),
          member,
        );
    } else if (!isFunction(value)) {
      target.isOpaque = true;
    }
    if (isFunction(value) || value.type.startsWith('Class')) {
      target.isFunction = true;
      this.readFields(target, value);
    }
  }

  private declare(statement: Node): void {
    if (statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration') {
      return this.assign(this.lookUp(statement.id!.name), statement);
    }
    for (const {id, init} of statement.type === 'VariableDeclaration'
      ? statement.declarations
      : []) {
      const namespace = requiredBy(init);
      if (id.type === 'Identifier' && namespace)
        this.locals.set(id.name, this.table.define(namespace));
      else if (id.type === 'Identifier') this.assign(this.lookUp(id.name), init);
      for (const property of namespace && id.type === 'ObjectPattern' ? id.properties : []) {
        const local = property.type === 'Property' && dottedName(property.value);
        if (local)
          this.locals.set(local, entryOf(this.table.define(namespace!), keyOf(property) ?? ''));
      }
    }
  }

  /** Any call with an object and a quoted key may be a stub, since tests wrap those in helpers. */
  private readStub(callee: string, [first, second]: Array<Node | undefined>): void {
    const [owner, key] = [dottedName(first), stringValue(second)];
    const name = callee.endsWith('.setPath')
      ? stringValue(first)
      : owner && key
        ? `${owner}.${key}`
        : STUBBER.test(callee)
          ? owner
          : undefined;
    if (name) this.lookUp(name, entryOf).isStubbed = true;
  }

  private readExpression({node, up}: Path, isTop: boolean): void {
    if (node.type === 'CallExpression') {
      const [first, second] = node.arguments.map(dottedName);
      const callee = calleeOf(node);
      if (this.unit.origin === 'project') this.readStub(callee ?? '', node.arguments);
      if (first && second && callee === 'goog.inherits')
        this.lookUp(first).parents.push(this.lookUp(second, entryOf));
      // These add members that the syntax does not show.
      if (
        first &&
        /^(Object\.(assign|definePropert)|goog\.(mixin|object\.extend))/.test(callee ?? '')
      )
        this.lookUp(first).isOpaque = true;
    }
    const isStub =
      isTop &&
      up?.node.type === 'ExpressionStatement' &&
      node.type === 'MemberExpression' &&
      !!this.syntax.docOf(up.node);
    const target = node.type === 'AssignmentExpression' ? node.left : isStub ? node : undefined;
    const name =
      dottedName(target) ??
      (target?.type === 'MemberExpression' ? dottedName(target.object) : undefined);
    if (!name || name.startsWith('this')) return;
    const definition = this.lookUp(name);
    if (name !== dottedName(target)) return void (definition.isOpaque = true);
    this.markVisibility(definition, name, up!.node);
    if (node.type !== 'AssignmentExpression') definition.isOpaque = true;
    else if (isTop || isFunction(node.right)) this.assign(definition, node.right);
    else Object.assign(definition, {isOpaque: true, hasValue: true});
  }

  read(): void {
    const statements = topStatements(this.syntax);
    const globals = new Set<Node>(this.unit.module ? [] : this.syntax.tree.body);
    const isScoped = (statement: Node) => !globals.has(statement);
    for (const statement of statements.filter(isScoped)) {
      const ids =
        statement.type === 'VariableDeclaration'
          ? statement.declarations.map(({id}) => id)
          : 'id' in statement
            ? [statement.id]
            : [];
      for (const name of ids.flatMap((id) => dottedName(id) ?? []))
        this.locals.set(name, {...emptyDefinition(), isDefined: true});
    }
    for (const {name} of this.unit.provides)
      this.table.define(name).isOpaque ||= this.unit.module === 'es6';
    for (const statement of statements) {
      this.declare(statement);
      walk(statement, (path) => this.readExpression(path, path.up?.node === statement));
    }
  }
}

export class NameTable {
  readonly root = emptyDefinition();

  /** The definition of a global name, which is entered if it is new. */
  define(name: string): Definition {
    return name.split('.').reduce(memberOf, this.root);
  }

  add(syntax: Syntax, unit: Unit): void {
    new FileReader(this, syntax, unit).read();
  }

  /** All the definitions of the value at a global name; none if nothing defines it. */
  find(name: string): Definition[] {
    return name.split('.').reduce((owners, key) => membersNamed(owners, key), [this.root]);
  }
}

/** `definitions` and all their aliases. */
function withAliases(definitions: Definition[]): Definition[] {
  const all = new Set(definitions);
  for (const {aliases} of all) for (const alias of aliases) all.add(alias);
  return [...all];
}

/** The definitions of the member `key` of a value that has the definitions `owners`. */
export const membersNamed = (owners: Definition[], key: string): Definition[] =>
  withAliases(
    owners.flatMap(({members}) => members.get(key) ?? []).filter(({isDefined}) => isDefined),
  );

/** The keys of a value that has the definitions `owners`. */
export const keysOf = (owners: Definition[]): string[] => [
  ...new Set(
    owners.flatMap(({members}) => [...members.keys()].filter((key) => members.get(key)!.isDefined)),
  ),
];

/** The definitions of a class and of all its ancestors. */
export function withAncestors(type: Definition[]): Definition[] {
  const all = new Set(type);
  for (const {parents} of all) for (const parent of withAliases(parents)) all.add(parent);
  return [...all];
}
