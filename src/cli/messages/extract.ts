/** Finds the `goog.getMsg` calls of a file. */
import type * as acorn from 'acorn';
import {
  calleeOf,
  dottedName,
  keyOf,
  stringValue,
  walk,
  type Node,
  type Path,
  type Syntax,
} from '../analysis/syntax.js';
import {errorAt, refuseProblems, type Place, type Problem} from '../errors.js';
import {messageId} from './id.js';

export interface Message extends Place {
  id: string;
  /** The name of its variable. */
  key: string;
  description: string;
  meaning?: string;
  /** Text and the names of placeholders in turn, starting and ending with text. */
  parts: string[];
  /** Sample values, by placeholder. */
  examples: Map<string, string>;
  /** Its call, in the file's tree. */
  path: Path;
}

/** A placeholder's name in XMB and XTB files: `userName` is `USER_NAME`. */
export const xmbName = (name: string): string => name.replace(/(?<=.)[A-Z]/g, '_$&').toUpperCase();

export const placeholdersOf = (parts: string[]): string[] => parts.filter((_part, at) => at % 2);

/** The values of an object literal, by key. */
export function propertiesOf(node: Node | undefined): Map<string | undefined, Node> {
  const properties = node?.type === 'ObjectExpression' ? node.properties : [];
  return new Map(
    properties.map((property) => [
      keyOf(property),
      property.type === 'Property' ? property.value : property,
    ]),
  );
}

/** The name that the value at `path` is given, and the node that has the doc comment for it. */
function holderOf({up}: Path): {name?: string; documented?: Node} {
  const holder = up?.node;
  if (holder?.type === 'VariableDeclarator')
    return {
      name: dottedName(holder.id),
      documented:
        up!.up!.up!.node.type === 'ExportNamedDeclaration' ? up!.up!.up!.node : up!.up!.node,
    };
  if (holder?.type === 'AssignmentExpression')
    return {name: dottedName(holder.left), documented: holder};
  return {name: holder && keyOf(holder), documented: holder};
}

function tagText(comment: string, tag: string): string | undefined {
  const text = comment.replace(/^\s*\*+/gm, ' ');
  return new RegExp(`@${tag}\\s([^]*?)(?=\\s@[a-z]|$)`).exec(text)?.[1].replace(/\s+/g, ' ').trim();
}

export function extractMessages(syntax: Syntax, project: string | undefined): Message[] {
  const messages: Message[] = [];
  const problems: Problem[] = [];
  walk(syntax.tree, (path) => {
    if (calleeOf(path.node) !== 'goog.getMsg') return;
    const place = syntax.placeOf(path.node.start);
    const refuse = (cause: string) =>
      void problems.push(errorAt(place, 'bad-message', `goog.getMsg: ${cause}`));
    const [first, values, options] = (path.node as acorn.CallExpression).arguments;
    const {name, documented} = holderOf(path);
    const key = name?.replace(/.*\./, '');
    const text = stringValue(first);
    if (!key?.startsWith('MSG_'))
      return refuse('assign the message to a variable or property whose name starts with MSG_.');
    if (text === undefined)
      return refuse('the text must be a string literal. Use {$placeholders} for what varies.');
    if (values && values.type !== 'ObjectExpression')
      return refuse("the placeholders' values must be an object literal.");

    const parts = text.split(/\{\$([^{}]+)\}/);
    const unfilled = placeholdersOf(parts).find(
      (placeholder) => !propertiesOf(values).has(placeholder),
    );
    if (unfilled) return refuse(`{$${unfilled}} has no value.`);
    const comment = (syntax.docOf(documented!) ?? syntax.docOf(path.up!.node))?.value ?? '';
    const meaning = tagText(comment, 'meaning');
    const presented = parts.map((part, at) => (at % 2 ? xmbName(part) : part)).join('');
    const examples = [...propertiesOf(propertiesOf(options).get('example'))].map(
      ([placeholder, sample]) => [placeholder!, stringValue(sample) ?? ''] as const,
    );
    const id =
      /^MSG_EXTERNAL_(\d+)/.exec(key)?.[1] ?? messageId(presented, meaning ?? key, project);
    messages.push({
      ...place,
      id,
      key,
      description: tagText(comment, 'desc') ?? '',
      meaning,
      parts,
      examples: new Map(examples),
      path,
    });
  });
  refuseProblems(problems);
  return messages;
}
