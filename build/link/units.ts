/** Decides which sources share a file of the Closure tree, and what each file exports. */
import path from 'node:path';
import {canUse, TIERS, type Tier} from '../folders.js';
import {reachable} from '../graph.js';
import {bindingOf, nameOf, pathOf, type Binding, type Part} from '../passes/part.js';
import type {Export} from '../program.js';
import {SHARED_ROOT} from '../public-names.js';
import {fullName, lastSegment, parentOf, providedBy, siblingsIn, type Source} from '../sources.js';
import {definesGlobals} from './globals.js';

export type Linkable = Source & {part: Part; exported: Export[]};

/** How a file declares itself: with `goog.module` or with `goog.provide`. */
export type Form = 'module' | 'provide';

export interface Unit {
  namespace: string;
  output: string;
  form: Form;
  /** Whether it goes into the jar, which ClojureScript's analyzer reads. */
  isForAnalyzer: boolean;
  tier: Tier;
  /** The public source, unless the unit is made of shared private ones. */
  entry?: Linkable;
  /** Each after those that it imports. */
  members: Linkable[];
  /** What each of its global names stands for. */
  published: Map<string, Binding>;
}

const referencesOf = ({part}: Linkable) => part.statements.flatMap(({references}) => references);

/** The sources that `source` needs when it loads. An interface that it passes on exists at run time. */
function loadedBy(source: Linkable): string[] {
  const passedOn = source.exported.filter(({kind}) => kind === 'interface' && source.isPublic);
  return [...source.part.requires, ...passedOn.map(({declaredIn}) => declaredIn)];
}

const namedBy = (source: Linkable): string[] => [
  ...loadedBy(source),
  ...source.exported.map(({declaredIn}) => declaredIn),
  ...referencesOf(source).map(({binding}) => pathOf(binding)),
];

/** For each private source in use, the public ones that load it, or else those that name its types. */
function ownersOf(sources: Map<string, Linkable>): Map<Linkable, Linkable[]> {
  const owners = new Map<Linkable, Linkable[]>();
  for (const edges of [loadedBy, namedBy]) {
    const placed = new Set(owners.keys());
    const privateOnes = (source: Linkable) =>
      edges(source).flatMap((file) =>
        sources.get(file)?.isPublic === false ? sources.get(file)! : [],
      );
    for (const entry of sources.values()) {
      if (!entry.isPublic) continue;
      for (const source of reachable([entry], privateOnes))
        if (!source.isPublic && !placed.has(source))
          owners.set(source, [...(owners.get(source) ?? []), entry]);
    }
  }
  return owners;
}

/** `src/goog/object/_own.ts` gives `goog.impl.objectOwn`. The folders in `testing` repeat the library's. */
const sharedName = (file: string): string =>
  `${SHARED_ROOT}.${file
    .split('/')
    .slice(/\/testing\/\w+\//.test(file) ? -3 : -2)
    .join('/')
    .replace(/\.ts$/, '')
    .replace(/[/_-]+(.)/g, (_gap, letter: string) => letter.toUpperCase())}`;

function publicUnit(entry: Linkable, members: Linkable[], form: Form): Unit {
  const unit = {...entry, entry, members, isForAnalyzer: form === 'provide'};
  const names = entry.exported.map((one): [string, Binding] => [
    fullName(entry, one),
    bindingOf(one),
  ]);
  // The compiler holds a module's exports to be constant. And under `goog.module`, which is also
  // base.js's function and so stays an object, it loses the statics of a module's class.
  // A file that only acts may be loaded by a script tag of its own.
  const isScript =
    (entry.hasSideEffects && !entry.exported.length) ||
    /^goog\.module\b/.test(entry.namespace) ||
    entry.exported.some(({isWritable}) => isWritable) ||
    members.some(definesGlobals);
  if (form === 'provide' || isScript) return {...unit, form: 'provide', published: new Map(names)};
  if (!siblingsIn(entry).length) return {...unit, form, published: new Map(names)};

  // A module has one namespace, so siblings' code goes into a shared one that each of them exports from.
  const namespace = sharedName(entry.path);
  const inShared = (name: string): string =>
    `${providedBy(entry).includes(parentOf(name)) ? inShared(parentOf(name)) : namespace}.${lastSegment(name)}`;
  const {dir, base} = path.posix.parse(entry.output);
  return {
    ...unit,
    form,
    namespace,
    output: `${dir}/_${base}`,
    published: new Map(names.map(([name, binding]) => [inShared(name), binding])),
  };
}

function sharedUnit(members: Linkable[], form: Form): Unit {
  const {path: file, output} = members.at(-1)!;
  const tier = (Object.keys(TIERS) as Tier[]).find((one) =>
    members.every((member) => canUse(one, member.tier)),
  )!;
  const [namespace, isForAnalyzer] = [sharedName(file), form === 'provide'];
  return {namespace, output, form, isForAnalyzer, tier, members, published: new Map()};
}

/** Gives a global name to each declaration that another unit uses, if it has none. */
function publishWhatOthersUse(units: Unit[]): void {
  const homes = new Map(units.flatMap((unit) => unit.members.map(({path}) => [path, unit])));
  for (const unit of units) {
    const used = unit.members.flatMap(referencesOf).map(({binding}) => binding);
    for (const binding of new Set([...used, ...unit.published.values()])) {
      const home = homes.get(pathOf(binding))!;
      if (home === unit || [...home.published.values()].includes(binding)) continue;
      let name = `${home.namespace}.${nameOf(binding)}${home.entry ? '_' : ''}`;
      while (home.published.has(name)) name += '_';
      home.published.set(name, binding);
    }
  }
}

/**
 * A private source joins the one public source that needs it. The others join those that are needed
 * by the very same public sources, so that no namespace loads code that it does not import.
 */
export function unitsOf(library: Linkable[], form: Form): Unit[] {
  const sources = new Map(library.map((source) => [source.path, source]));
  const groups = new Map<string, Linkable[]>();
  const owners = ownersOf(sources);
  const imports = (source: Linkable) => loadedBy(source).flatMap((file) => sources.get(file) ?? []);
  for (const source of reachable(library, imports)) {
    const key = (source.isPublic ? [source] : owners.get(source))?.map(({path}) => path).join();
    if (key) groups.set(key, [...(groups.get(key) ?? []), source]);
  }
  const units = [...groups].map(([key, members]) => {
    const entry = sources.get(key);
    return entry
      ? publicUnit(entry, [...members.filter((member) => member !== entry), entry], form)
      : sharedUnit(members, form);
  });
  publishWhatOthersUse(units);
  return units;
}
