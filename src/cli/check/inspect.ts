/** Looks inside the project's files for what would break, or be renamed, without a word. */
import {keysOf, membersNamed, NameTable, withAncestors} from '../analysis/names.js';
import {calleeOf, walk, type Syntax} from '../analysis/syntax.js';
import {BASE} from '../compiler/inputs.js';
import {errorAt, warningAt, type Place, type Problem} from '../errors.js';
import {prefixesOf, type Graph} from '../project/graph.js';
import {parse} from '../project/library.js';
import {closest} from '../project/suggest.js';
import type {Unit} from '../project/unit.js';
import {usesIn} from './uses.js';

/** The number of arguments that reaches the value. */
const EXPORT_ARITY = new Map<string | undefined, number>([
  ['goog.exportSymbol', 2],
  ['goog.exportProperty', 3],
]);

/** Members that functions have, or that base.js gives to classes. */
const IMPLIED = ['prototype', 'base', 'superClass_', 'getInstance', 'instance_'];

function exportsWithoutValue(syntax: Syntax): Problem[] {
  const problems: Problem[] = [];
  walk(syntax.tree, ({node}) => {
    const arity = EXPORT_ARITY.get(calleeOf(node));
    if (!arity || node.type !== 'CallExpression' || node.arguments.length >= arity) return;
    if (node.arguments.some(({type}) => type === 'SpreadElement')) return;
    const message = `${calleeOf(node)} is missing its value, so nothing is exported and the compiler renames it. Pass the value as argument ${arity}.`;
    problems.push(errorAt(syntax.placeOf(node.start), 'export-without-value', message));
  });
  return problems;
}

function missingRequire(place: Place, namespace: string, isLoaded: boolean): Problem {
  const luck = isLoaded ? ', and works only because another file loads it' : '';
  const message = `${namespace} is used with no require${luck}. Add goog.require('${namespace}').`;
  return (isLoaded ? warningAt : errorAt)(place, 'missing-require', message);
}

export class Inspector {
  /** The namespaces outside the project that its code uses. */
  readonly used = new Set<string>();
  private readonly graph: Graph;
  private readonly table = new NameTable();
  private readonly entered = new Set<Unit>();
  /** For a file, whether each file that has been asked about loads it. */
  private readonly loaders = new Map<Unit, Map<Unit, boolean>>();

  /** `units` are the project's files that could be read. */
  constructor(graph: Graph, units: Unit[]) {
    this.graph = graph;
    for (const unit of [BASE, ...units]) this.table.add(parse(unit.file), unit);
    // `goog = goog || {}` hides nothing.
    this.table.define('goog').isOpaque = false;
    for (const unit of graph.project) this.entered.add(unit);
    this.enter(units);
  }

  /** Enters the definitions of the library files that `units` need. */
  private enter(units: Unit[]): void {
    const direct = units.flatMap((unit) =>
      unit.origin === 'project'
        ? unit.requires.flatMap(({name}) => this.graph.providerOf(name) ?? [])
        : unit,
    );
    for (const unit of this.graph.order(direct, this.entered).units)
      this.table.add(parse(unit.file), unit);
  }

  /** The complaint about `name`, which starts with `namespace`, if it leads to a member that nothing defines. */
  private missingMember(name: string, namespace: string): string | undefined {
    let [owner, value] = [namespace, this.table.find(namespace)];
    for (const key of name.slice(namespace.length).split('.').slice(1)) {
      const family = withAncestors(value);
      const isFunction = value.some((definition) => definition.isFunction);
      if (
        // An alias of something outside the files, such as a built-in, has unknown members too.
        family.some(({isOpaque, isDefined}) => isOpaque || !isDefined) ||
        family.some(({isStubbed, members}) => isStubbed || members.get(key)?.isStubbed) ||
        key in (isFunction ? Function : {}) ||
        (isFunction && IMPLIED.includes(key))
      )
        return undefined;
      value = membersNamed(family, key);
      if (!value.length) {
        const guess = closest(key, keysOf(family));
        const hint = guess
          ? ` Did you mean ${owner}.${guess}?`
          : owner === 'goog' && !this.graph.fallbackFolder
            ? ` As a namespace: ${this.graph.explainUnknown(name)}`
            : '';
        return `${owner}.${key} does not exist.${hint}`;
      }
      owner = `${owner}.${key}`;
    }
    return undefined;
  }

  /** Tells whether `unit` loads `provider`, at any remove. */
  private loads(unit: Unit, provider: Unit): boolean {
    const known = this.loaders.get(provider) ?? new Map([[provider, true]]);
    this.loaders.set(provider, known);
    const reached = new Set([unit]);
    let isLoaded = false;
    for (const other of reached) {
      if ((isLoaded = known.get(other) === true)) break;
      if (known.has(other)) continue;
      const direct = [
        ...other.imports.map(({name}) => this.graph.unitAt(name)),
        ...other.requires.map(({name}) => this.graph.providerOf(name)),
      ];
      for (const next of direct) if (next) reached.add(next);
    }
    known.set(unit, isLoaded);
    return isLoaded;
  }

  /** The file that defines `namespace`. That of goog.Uri.QueryData is only an alias, so this gives goog.Uri's. */
  private homeOf(namespace: string): string | undefined {
    const unit = this.graph.providerOf(namespace);
    const parent =
      unit?.origin === 'library' && unit.requires.length === 1
        ? this.graph.providerOf(unit.requires[0].name)
        : undefined;
    return parent && unit!.file.startsWith(parent.file.replace(/js$/, ''))
      ? parent.file
      : unit?.file;
  }

  /** Inspect a file after those that it requires: what they load is then known, and is not sought again. */
  inspect(unit: Unit): Problem[] {
    const syntax = parse(unit.file);
    const problems = exportsWithoutValue(syntax);
    const named = [...unit.provides, ...unit.requires].map(({name}) => name);
    const requiredFiles = new Set(named.map((name) => this.homeOf(name)));
    const unknown = new Set(named.filter((name) => !this.graph.providerOf(name)));
    // `a.b.C = …` in the file that provides a.b.C does not use a.b.
    const enclosing = new Set(unit.provides.flatMap(({name}) => prefixesOf(name).slice(1)));
    const seen = new Set<string>();

    for (const {name, isImported, node} of usesIn(syntax)) {
      if (enclosing.has(name)) continue;
      // The original also has a namespace by the name of this function of base.js.
      const found = this.graph.namespaceOf(name);
      const namespace = found === 'goog.module' ? undefined : found;
      if (!namespace && !name.startsWith('goog.')) continue;
      const place = syntax.placeOf(node.start);
      if (namespace && !seen.has(namespace)) {
        seen.add(namespace);
        const provider = this.graph.providerOf(namespace)!;
        if (provider.origin !== 'project') {
          this.enter([provider]);
          this.used.add(namespace);
        }
        if (!isImported && !requiredFiles.has(this.homeOf(namespace)))
          problems.push(missingRequire(place, namespace, this.loads(unit, provider)));
      }
      // An unknown namespace has been reported where it is required.
      if (prefixesOf(name).some((prefix) => unknown.has(prefix))) continue;
      const missing = this.missingMember(name, namespace ?? 'goog');
      if (missing) problems.push(errorAt(place, 'unknown-member', missing));
    }
    return problems;
  }
}
