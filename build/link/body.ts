/** Writes the code of one unit: its sources' statements under their final names, and its exports. */
import {parseDoc, printDoc, tagName} from '../passes/jsdoc.js';
import {fillHoles, pathOf, type Binding, type Statement} from '../passes/part.js';
import {parentOf, providedBy} from '../sources.js';
import {hideUnreadable, memberStubs, repeatedDoc} from './for-analyzer.js';
import {globalVariables} from './globals.js';
import type {Homes, Names} from './names.js';
import {inRunningOrder} from './order.js';
import {nameParametersByConvention} from './parameter-names.js';
import type {Unit} from './units.js';

/** Adds `tag` to the doc comment that ends `comments`, unless that has one of the tags in `unless`. */
function withTag(comments: string, tag: string, unless: string[]): string {
  const start = comments.endsWith('*/') ? comments.lastIndexOf('/**') : comments.length;
  const {prose, tags} = parseDoc(comments.slice(start));
  if (tags.some((other) => unless.includes(tagName(other)))) return comments;
  return `${comments.slice(0, start)}\n${printDoc({prose, tags: [...tags, tag]})}`;
}

function write(statement: Statement, unit: Unit, names: Names): string {
  const [comments, code] = fillHoles(statement, (reference) => names.spell(reference));
  const {declares, subject} = statement;
  if (!declares) return `${comments}\n${code}`;

  const published = names.publishedAs(subject!);
  const isModule = unit.form === 'module';
  if (!published) {
    const name = names.localName(subject!);
    if (declares === 'function' && isModule)
      return `${comments}\n${code.replace('(', ` ${name}(`)}`;
    const keyword = !isModule ? 'var' : declares === 'const' ? 'const' : 'let';
    const doc = declares === 'const' && !isModule ? asConstant(comments) : comments;
    return `${doc}\n${keyword} ${name}${code && ` = ${code}`};`;
  }
  const target = names.inside(published);
  if (declares === 'typedef') {
    if (!isModule || names.main || parentOf(published) !== unit.namespace)
      return `${comments}\n${target};`;
    // It becomes a key with no value, as it is in the original's modules.
    const name = names.localName(subject!);
    return `${comments}\nlet ${name};\n${target} = ${name};`;
  }
  const doc = declares === 'const' ? asConstant(comments) : comments;
  return `${doc}\n${target} = ${code || 'undefined'};`;
}

const asConstant = (comments: string): string =>
  withTag(comments, '@const', ['const', 'define', 'enum']);

/** The declaration of `binding`, and the statements that give it members. */
const statementsAbout = (binding: Binding, homes: Homes): Statement[] =>
  homes
    .get(pathOf(binding))!
    .members.flatMap(({part}) => part.statements)
    .filter(({subject}) => subject === binding);

/** Publishes `binding` under a name at which it is not declared. */
function alias(name: string, binding: Binding, unit: Unit, names: Names, homes: Homes): string {
  const target = name === unit.namespace && unit.form === 'module' ? 'exports' : names.inside(name);
  const statements = statementsAbout(binding, homes);
  const declaration = statements.find(({declares}) => declares)!;
  const isType = declaration.declares === 'typedef';
  const reference = {binding, at: isType ? 'type' : 'load'} as const;
  const value = names.holds(binding) ? names.spell(reference) : names.outside(reference);
  if (isType) {
    const typedef = `/** @typedef {!${value}} */`;
    if (unit.form === 'provide' || names.main) return `${typedef}\n${target};`;
    const local = names.localName(`${binding}Alias`);
    return `${typedef}\nlet ${local};\n${target} = ${local};`;
  }
  const assignment = `${target} = ${value};`;
  if (!unit.isForAnalyzer)
    return target === 'exports' ? assignment : `/** @const */\n${assignment}`;
  const isNamespace = unit.entry && providedBy(unit.entry).includes(name);
  return [
    repeatedDoc(declaration, (type) => names.spell(type)),
    assignment,
    ...(isNamespace ? memberStubs(name, statements) : []),
  ].join('\n');
}

export function bodyOf(unit: Unit, names: Names, homes: Homes): string {
  const all = unit.members.flatMap(({part}) => part.statements);
  // The main declaration may be moved up, and the compiler inlines an enum only into the code below it.
  const enums = all.filter(
    ({comments, subject, references}) =>
      names.main && /@enum\b/.test(comments) && !references.length && !names.publishedAs(subject!),
  );
  const statements = inRunningOrder([...enums, ...all], (binding) =>
    unit.published.get(parentOf(names.publishedAs(binding) ?? '')),
  );
  const aliases = [...unit.published].filter(
    ([name, binding]) =>
      !names.holds(binding) || (binding !== names.main && names.publishedAs(binding) !== name),
  );
  const code = statements.map((statement) => write(statement, unit, names));
  for (const [name, binding] of aliases.reverse()) {
    // What comes from another file is published as early as can be, since this file's code uses it by that name.
    const owner = unit.published.get(parentOf(name));
    const after = names.holds(binding)
      ? code.length
      : statements.findIndex(({declares, subject}) => declares && subject === owner) + 1;
    code.splice(after, 0, alias(name, binding, unit, names, homes));
    statements.splice(after, 0, {} as Statement);
  }
  code.push(...code.flatMap(globalVariables));
  if (names.main) code.push(`\nexports = ${names.localName(names.main)};`);
  const body = code.join('\n');
  return unit.isForAnalyzer ? nameParametersByConvention(hideUnreadable(body)) : body;
}
