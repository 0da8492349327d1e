/** Decides how one file of the tree spells each top-level name, and notes what it must require for that. */
import {tokTypes} from 'acorn';
import {bindingOf, nameOf, pathOf, type Binding, type Reference} from '../passes/part.js';
import {SHARED_ROOT} from '../public-names.js';
import {fullName, lastSegment, parentOf, providedBy} from '../sources.js';
import type {Unit} from './units.js';

const RESERVED = [
  ...Object.values(tokTypes).flatMap(({keyword}) => keyword ?? []),
  ...'goog exports arguments eval interface static package string object number'.split(' '),
];

const BASIC_NAMESPACES = new Map([
  ['goog.array', 'googArray'],
  ['goog.asserts', 'asserts'],
  ['goog.object', 'googObject'],
  ['goog.string', 'googString'],
]);

/** The unit that holds each source. */
export type Homes = ReadonlyMap<string, Unit>;

const firstNameIn = ({published}: Unit, binding: Binding): string | undefined =>
  [...published]
    .filter(([, other]) => other === binding)
    .map(([name]) => name)
    .sort((a, b) => a.split('.').length - b.split('.').length)[0];

/** The namespace to require for `name`, which `unit` publishes. */
function providerOf(unit: Unit, name: string): string {
  const own = unit.entry ? providedBy(unit.entry) : [];
  const outermost = own.filter((one) => !own.includes(parentOf(one)));
  return outermost.find((one) => `${name}.`.startsWith(`${one}.`)) ?? unit.namespace;
}

export class Names {
  /** The namespaces that the file needs when it runs, and those that only its types name. */
  readonly requires = new Set<string>();
  readonly requiresTypes = new Set<string>();
  /** The constant that holds a namespace, for those that have one. */
  readonly aliases = new Map<string, string>();
  /** The declaration that is the namespace itself, in a module that holds it. */
  readonly main: Binding | undefined;

  /** These stay variables, so that they can stand above `main`. */
  private readonly mainsEnums: ReadonlySet<Binding>;
  private readonly unit: Unit;
  private readonly homes: Homes;
  private readonly locals = new Map<Binding, string>();
  private readonly taken: Set<string>;

  constructor(unit: Unit, homes: Homes) {
    this.unit = unit;
    this.homes = homes;
    this.taken = new Set([...RESERVED, ...unit.members.flatMap(({part}) => part.globals)]);
    const main = unit.published.get(unit.namespace);
    this.main = main && unit.form === 'module' && this.holds(main) ? main : undefined;
    const enums = this.main ? unit.entry!.exported.filter(({isEnum}) => isEnum) : [];
    this.mainsEnums = new Set(enums.map(bindingOf).filter((one) => this.holds(one)));
    if (this.main) this.localName(this.main);
  }

  holds(binding: Binding): boolean {
    return this.homes.get(pathOf(binding)) === this.unit;
  }

  /** The global name that is declared as `binding`, unless that is a variable of the file. */
  publishedAs(binding: Binding): string | undefined {
    const isVariable = binding === this.main || this.mainsEnums.has(binding);
    return isVariable ? undefined : firstNameIn(this.unit, binding);
  }

  /** The variable for `binding`: its own name, unless something else in the file would clash with that. */
  localName(binding: Binding): string {
    if (this.unit.form === 'provide') return this.claim(binding, this.globalVariable(binding), []);
    const users = this.unit.members.filter(
      ({path, part}) =>
        path !== pathOf(binding) &&
        (binding === this.main ||
          part.statements.some(({references}) =>
            references.some((use) => use.binding === binding),
          )),
    );
    return this.claim(
      binding,
      nameOf(binding),
      users.flatMap(({part}) => part.innerNames),
    );
  }

  /** How the file's own code reaches `name`, which the file publishes. */
  inside(name: string): string {
    if (this.unit.form === 'provide') return name;
    const root = this.main ? this.localName(this.main) : 'exports';
    return root + name.slice(this.unit.namespace.length);
  }

  spell({binding, via, at}: Reference): string {
    const isType = at === 'type';
    const own = this.holds(binding) || !isType ? this.publishedAs(binding) : undefined;
    const isPassedOnWhole = own === this.unit.namespace && !this.holds(binding);
    if (own && !isPassedOnWhole) return isType && !this.main ? own : this.inside(own);
    return this.holds(binding) ? this.localName(binding) : this.outside({binding, via, at});
  }

  /** A name that another file publishes. It goes by the namespace that it was imported from, for the sake of stubs. */
  outside({binding, via, at}: Reference): string {
    const door = via && this.homes.get(via.path);
    const isByDoor = door && door !== this.unit && door.entry?.path === via.path;
    const unit = isByDoor ? door : this.homes.get(pathOf(binding))!;
    const exported = unit.entry?.exported.find((one) =>
      isByDoor ? one.name === via.name : bindingOf(one) === binding,
    );
    const name = exported ? fullName(unit.entry!, exported) : firstNameIn(unit, binding)!;
    const namespace = providerOf(unit, name);
    (at === 'type' ? this.requiresTypes : this.requires).add(namespace);
    if (at === 'type' || this.unit.form === 'provide') return name;
    const constant = this.constantFor(namespace);
    if (!constant) return name;
    if (!this.aliases.has(namespace)) {
      const inner = this.unit.members.flatMap(({part}) => part.innerNames);
      this.aliases.set(namespace, this.claim(namespace, constant, inner));
    }
    return this.aliases.get(namespace) + name.slice(namespace.length);
  }

  /**
   * A module may not spell its own name, so it holds its children in constants. It also holds what
   * nobody replaces whole, since an engine cannot fold a lookup in `goog`.
   */
  private constantFor(namespace: string): string | undefined {
    const isUnder = (root: string) => namespace.startsWith(`${root}.`);
    return isUnder(this.unit.namespace) || isUnder(SHARED_ROOT)
      ? lastSegment(namespace)
      : BASIC_NAMESPACES.get(namespace);
  }

  /** Scripts share one scope, so their variables carry the namespace. */
  private globalVariable(binding: Binding): string {
    return `${this.unit.namespace.replaceAll('.', '$')}$$${nameOf(binding)}`;
  }

  private claim(key: string, wanted: string, hidden: string[]): string {
    if (!this.locals.has(key)) {
      let name = wanted;
      for (let count = 2; this.taken.has(name) || hidden.includes(name); count++)
        name = `${wanted}${count}`;
      // A renamed variable could be hidden in its own file too.
      while (name !== wanted && this.unit.members.some(({part}) => part.innerNames.includes(name)))
        name += '$';
      this.taken.add(name);
      this.locals.set(key, name);
    }
    return this.locals.get(key)!;
  }
}
