/** Finds the messages of a file: its calls of `goog.getMsg` and `declareIcuTemplate`. */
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
import {messageTags} from './doc-tags.js';
import {messageId, nameFromText} from './id.js';

/** What a call says of its message. */
interface Content {
  /** As the source has it. */
  text: string;
  /** Text and the names of placeholders in turn, starting and ending with text. */
  parts: string[];
  /** Whether it is an ICU template, whose placeholders stay in the text for a formatter to fill. */
  isIcu: boolean;
  description: string;
  meaning?: string;
  /** The id whose translation serves while this message has none. */
  alternateId?: string;
  /** Sample values, by placeholder. */
  examples: Map<string, string>;
}

export interface Message extends Content, Place {
  id: string;
  /** The name of its variable. */
  key: string;
  /** Its call, in the file's tree. */
  path: Path;
}

/** A placeholder's name in XMB and XTB files: `userName` is `USER_NAME`, as is an ICU template's `USER_NAME`. */
export const xmbName = (name: string): string =>
  /[a-z]/.test(name[0]) ? name.replace(/[A-Z]/g, '_$&').toUpperCase() : name;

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

const examplesIn = (options: Node | undefined): Map<string, string> =>
  new Map(
    [...propertiesOf(propertiesOf(options).get('example'))].map(([placeholder, sample]) => [
      placeholder!,
      stringValue(sample) ?? '',
    ]),
  );

/** The content of a `goog.getMsg` call, or what is wrong with it. */
function readGetMsg(
  text: string,
  [values, options]: Array<Node | undefined>,
  comment: string,
): Content | string {
  if (values && values.type !== 'ObjectExpression')
    return "the placeholders' values must be an object literal.";
  const parts = text.split(/\{\$([^{}]+)\}/);
  const filled = propertiesOf(values);
  const unfilled = placeholdersOf(parts).find((placeholder) => !filled.has(placeholder));
  if (unfilled) return `{$${unfilled}} has no value.`;
  const tags = messageTags(comment);
  return {
    text,
    parts,
    isIcu: false,
    description: tags.get('desc') ?? '',
    meaning: tags.get('meaning') || undefined,
    alternateId: tags.get('alternateMessageId'),
    examples: examplesIn(options),
  };
}

/** The content of a `declareIcuTemplate` call, or what is wrong with it. */
function readIcuTemplate(text: string, [options]: Array<Node | undefined>): Content | string {
  const given = propertiesOf(options);
  const description = stringValue(given.get('description'));
  if (description === undefined) return 'the options must be an object literal with a description.';
  // Only a placeholder that the options describe is one for translators, and in the id.
  const examples = examplesIn(options);
  const originals = propertiesOf(given.get('original_code'));
  const parts = [''];
  text.split(/\{([A-Z\d_]+)\}/).forEach((piece, at) => {
    if (at % 2 && (examples.has(piece) || originals.has(piece))) parts.push(piece, '');
    else parts[parts.length - 1] += at % 2 ? `{${piece}}` : piece;
  });
  return {
    text,
    parts,
    isIcu: true,
    description,
    meaning: stringValue(given.get('meaning')),
    alternateId: stringValue(given.get('alternate_message_id')),
    examples,
  };
}

function idOf(key: string, {text, parts, meaning}: Content, project: string | undefined): string {
  const external = /^MSG_EXTERNAL_(\d+)/.exec(key)?.[1];
  const name = key.startsWith('MSG_UNNAMED') ? nameFromText(text) : key;
  const presented = parts.map((part, at) => (at % 2 ? xmbName(part) : part)).join('');
  return external ?? messageId(presented, meaning ?? name, project);
}

export function extractMessages(syntax: Syntax, project: string | undefined): Message[] {
  const messages: Message[] = [];
  const problems: Problem[] = [];
  walk(syntax.tree, (path) => {
    const callee = calleeOf(path.node);
    const isIcu = callee?.endsWith('declareIcuTemplate');
    if (callee !== 'goog.getMsg' && !isIcu) return;
    const place = syntax.placeOf(path.node.start);
    const refuse = (cause: string) =>
      void problems.push(errorAt(place, 'bad-message', `${callee}: ${cause}`));
    const [first, ...rest] = (path.node as acorn.CallExpression).arguments;
    const {name, documented} = holderOf(path);
    const key = name?.replace(/.*\./, '');
    const text = stringValue(first);
    if (!key?.startsWith('MSG_'))
      return refuse('assign the message to a variable or property whose name starts with MSG_.');
    if (text === undefined)
      return refuse('the text must be a string literal. Use placeholders for what varies.');

    const comment = (syntax.docOf(documented!) ?? syntax.docOf(path.up!.node))?.value ?? '';
    const content = isIcu ? readIcuTemplate(text, rest) : readGetMsg(text, rest, comment);
    if (typeof content === 'string') return refuse(content);
    messages.push({...place, ...content, id: idOf(key, content, project), key, path});
  });
  refuseProblems(problems);
  return messages;
}
