/** Links the translated sources into the files of the Closure tree. */
import {lastSegment, parentOf, providedBy, siblingsIn} from '../sources.js';
import {bodyOf} from './body.js';
import {definesGlobals} from './globals.js';
import {addLoadEdges} from './load-edges.js';
import {Names, type Homes} from './names.js';
import type {TreeFile} from './tree-file.js';
import {unitsOf, type Form, type Linkable, type Unit} from './units.js';

const CLASS_OR_ENUM = /@(constructor|enum|record|interface|typedef)\b/g;

/** Without a declaration, the compiler would put an empty namespace in place of base.js's function. */
const KEEP_MODULE_FUNCTION = `/**
 * @type {function(string): void}
 * @suppress {duplicate}
 */
goog.module = goog.module || {};`;

function unitFile(unit: Unit, homes: Homes): TreeFile {
  const {entry, members, namespace, output, form, tier} = unit;
  const names = new Names(unit, homes);
  for (const file of members.flatMap(({part}) => part.requires)) {
    const home = homes.get(file);
    if (home && home !== unit) names.requires.add(home.entry?.namespace ?? home.namespace);
  }
  const body = namespace === 'goog.module' ? KEEP_MODULE_FUNCTION : bodyOf(unit, names, homes);
  const described = entry ? [entry] : members;
  const sources = members.map(({path}) => path).join(', ');
  return {
    output,
    form,
    tier,
    provides: entry && form === 'provide' ? providedBy(entry) : [namespace],
    requires: [...names.requires],
    isAlias: false,
    isAliasOfClass: false,
    hasNestedTypes: (body.match(CLASS_OR_ENUM)?.length ?? 0) > (names.main ? 1 : 0),
    hasGlobals: members.some(definesGlobals),
    overview: `${described.map(({part}) => part.overview.prose).join('\n')}\n\nGenerated from ${sources}.`,
    suppressed: members.flatMap(({part}) => part.overview.suppressed),
    requiresTypes: [...names.requiresTypes],
    aliases: names.aliases,
    body,
  };
}

/**
 * A module for a namespace whose code is in `unit`. A member's has no legacy namespace: its parent
 * gives the global name, and assigning that twice makes the compiler lose statics.
 */
function facade(unit: Unit, entry: Linkable, namespace: string): TreeFile {
  const member = lastSegment(namespace);
  const exported = entry.exported.find(({name}) => name === member)!;
  const isAlias = providedBy(entry).includes(parentOf(namespace));
  const owner = isAlias ? parentOf(namespace) : unit.namespace;
  const suffix = namespace === entry.namespace ? '' : `.${member.toLowerCase()}`;
  return {
    output: entry.output.replace(/\.js$/, `${suffix}.js`),
    form: 'module',
    tier: entry.tier,
    provides: [namespace],
    requires: [owner, ...(namespace === entry.namespace ? siblingsIn(entry) : [])],
    isAlias,
    isAliasOfClass: isAlias && !exported.isEnum && exported.kind !== 'type',
    hasNestedTypes: false,
    hasGlobals: false,
    overview: `Lets ${namespace} be required by itself.`,
    suppressed: [],
    requiresTypes: [],
    aliases: new Map([[owner, 'owner']]),
    body:
      exported.kind === 'type'
        ? `/** @typedef {owner.${member}} */\nlet ${member};\nexports = ${member};`
        : `exports = owner.${member};`,
  };
}

/** The files of the tree, but for base.js. With the form `provide`, none of them is a module. */
export function link(library: Linkable[], form: Form): TreeFile[] {
  const units = unitsOf(
    library.filter(({isBase}) => !isBase),
    form,
  );
  const homes = new Map(units.flatMap((unit) => unit.members.map(({path}) => [path, unit])));
  const files = units.flatMap((unit) => {
    const file = unitFile(unit, homes);
    const {entry} = unit;
    const others = entry ? providedBy(entry).filter((name) => !file.provides.includes(name)) : [];
    return [file, ...others.map((name) => facade(unit, entry!, name))];
  });
  addLoadEdges(files);
  return files.sort((a, b) => (a.output < b.output ? -1 : 1));
}
