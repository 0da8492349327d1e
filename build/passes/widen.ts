/**
 * The source has the types that TypeScript users want. This widens each parameter for Closure where
 * the original also took null, or any function.
 */
import fs from 'node:fs';
import type {Export} from '../program.js';
import {inProject} from '../project.js';
import {alternativesOf, parseDoc, printDoc, splitTag, tagName} from './jsdoc.js';
import {assignmentOf, dottedName, Script} from './script.js';

export const PARAMETERS = 'build/facts/parameters.json';

/**
 * By top folder, then by `function` or `Class#method`, a letter for each parameter: `n` if it took
 * null, `f` if any function, `b` if both, `p` if null beside primitives alone, and `-` if neither.
 */
export type Parameters = Record<string, Record<string, string>>;

let facts: Parameters | undefined;

export function parametersIn(file: string): Record<string, string> {
  facts ??= JSON.parse(fs.readFileSync(inProject(PARAMETERS), 'utf8')) as Parameters;
  return facts[file.split('/')[2]] ?? {};
}

function widened(type: string, letter: string, templates: string[]): string {
  const alternatives = alternativesOf(type);
  const isGeneric = (one: string) => templates.some((name) => one.split(/\W/).includes(name));
  if (alternatives.some((one) => ['?', '*', ...templates].includes(one))) return type;
  const wider = alternatives.map((one) =>
    'fb'.includes(letter) && one.startsWith('function(') && !isGeneric(one) ? '!Function' : one,
  );
  // Functions of one name share their letters, so one that takes a number must not get an object's null.
  const takesNull =
    letter === 'p' || ('nb'.includes(letter) && wider.some((one) => /^[!{f]/.test(one)));
  if (takesNull && !wider.some((one) => /^(null$|\?)/.test(one))) wider.unshift('null');
  if (wider.join() === alternatives.join()) return type;
  return `${type.startsWith('...') ? '...' : ''}(${wider.join('|')})${type.endsWith('=') ? '=' : ''}`;
}

/** `letters` are the facts for the file's folder. */
export function widenParameters(
  code: string,
  letters: Record<string, string>,
  exported: Export[],
): string {
  const script = new Script(code);
  const publicName = (local: string) => exported.find(({localName}) => localName === local)?.name;
  for (const statement of script.tree.body) {
    const target =
      statement.type === 'FunctionDeclaration' ? statement.id : assignmentOf(statement)?.left;
    const [local, member, method] = dottedName(target)?.split('.') ?? [];
    const owner = publicName(local);
    const key = owner && (method ? `${owner}#${method}` : (member ?? owner));
    const comment = key && Object.hasOwn(letters, key) && script.docOf(statement);
    if (!comment) continue;

    const {prose, tags} = parseDoc(script.textOf(comment));
    const templates = tags.flatMap(
      (tag) => /^@template ([\w, ]+)/.exec(tag)?.[1].split(/[, ]+/) ?? [],
    );
    let at = 0;
    const wider = tags.map((tag) => {
      if (tagName(tag) !== 'param') return tag;
      const [before, type, after] = splitTag(tag);
      return before + widened(type, letters[key][at++] ?? '-', templates) + after;
    });
    if (wider.join() === tags.join()) continue;
    // TypeScript has checked the body, against the narrower types.
    script.replace(comment, printDoc({prose, tags: [...wider, '@suppress {checkTypes}']}));
  }
  return script.toString();
}
