/** Looks inside the project's files for what would break, or be renamed, without a word. */
import {keysOf, membersNamed, NameTable, withAncestors} from '../analysis/names.js';
import {calleeOf, walk, type Syntax} from '../analysis/syntax.js';
import {BASE} from '../compiler/inputs.js';
import {errorAt, warningAt, type Problem} from '../errors.js';
import type {Graph} from '../project/graph.js';
import {parse} from '../project/library.js';
import {closest} from '../project/suggest.js';
import type {Unit} from '../project/unit.js';
import {usesIn, type Use} from './uses.js';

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

export class Inspector {
  /** The namespaces outside the project that its code uses. */
  readonly used = new Set<string>();
  private readonly graph: Graph;
  private readonly table = new NameTable();
  private readonly entered = new Set<Unit>();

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
    const reached = new Set([unit]);
    for (const {requires} of reached) {
      for (const next of requires.flatMap(({name}) => this.graph.providerOf(name) ?? []))
        reached.add(next);
      if (reached.has(provider)) return true;
    }
    return false;
  }

  private isRequired(unit: Unit, namespace: string, provider: Unit): boolean {
    const named = [...unit.provides, ...unit.requires].map(({name}) => name);
    // goog.Uri.QueryData comes with goog.Uri, and the other way round: its file is only an alias.
    const owner = (name: string) => {
      const {file, requires, origin} = this.graph.providerOf(name) ?? provider;
      const parent =
        origin === 'library' && requires.length === 1
          ? this.graph.providerOf(requires[0].name)!
          : undefined;
      return parent && file.startsWith(parent.file.replace(/js$/, '')) ? parent.file : file;
    };
    return named.some((name) => this.graph.providerOf(name) && owner(name) === owner(namespace));
  }

  private inspectUse(
    {name, isImported, node}: Use,
    unit: Unit,
    syntax: Syntax,
    reported: Set<string>,
  ): Problem[] {
    // `a.b.C = …` in the file that provides a.b.C does not use a.b.
    if (unit.provides.some((provided) => provided.name.startsWith(`${name}.`))) return [];
    // The original also has a namespace by the name of this function of base.js.
    const found = this.graph.namespaceOf(name);
    const namespace = found === 'goog.module' ? undefined : found;
    if (!namespace && !name.startsWith('goog.')) return [];
    const place = syntax.placeOf(node.start);
    const problems: Problem[] = [];
    const provider = namespace && this.graph.providerOf(namespace);
    if (provider && !reported.has(namespace)) {
      reported.add(namespace);
      this.enter([provider]);
      if (provider.origin !== 'project') this.used.add(namespace);
      if (!isImported && !this.isRequired(unit, namespace, provider)) {
        const isLoaded = this.loads(unit, provider);
        const message = `${namespace} is used with no require${isLoaded ? ', and works only because another file loads it' : ''}. Add goog.require('${namespace}').`;
        problems.push((isLoaded ? warningAt : errorAt)(place, 'missing-require', message));
      }
    }
    const isUnknown = unit.requires.some(
      (required) =>
        `${name}.`.startsWith(`${required.name}.`) && !this.graph.providerOf(required.name),
    );
    const missing = isUnknown ? undefined : this.missingMember(name, namespace ?? 'goog');
    return missing ? [...problems, errorAt(place, 'unknown-member', missing)] : problems;
  }

  inspect(unit: Unit): Problem[] {
    const syntax = parse(unit.file);
    const reported = new Set<string>();
    return [
      ...exportsWithoutValue(syntax),
      ...usesIn(syntax).flatMap((use) => this.inspectUse(use, unit, syntax, reported)),
    ];
  }
}
