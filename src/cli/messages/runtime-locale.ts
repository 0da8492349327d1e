/** `--runtime_locale`: turns messages into look-ups, and writes the scripts that they look in. */
import type * as acorn from 'acorn';
import MagicString from 'magic-string';
import {
  calleeOf,
  dottedName,
  keyOf,
  topStatementOf,
  walk,
  type Syntax,
} from '../analysis/syntax.js';
import {formatProblem, note, warningAt} from '../errors.js';
import {placeholdersOf, propertiesOf, xmbName, type Message} from './extract.js';
import {idIn, type Texts} from './translations.js';
import {GENDERS} from './xtb.js';

/** JSON in ASCII that is safe in a script element, whatever the page's encoding. */
const toScript = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[<>\x7f-\uffff]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** An expression for the global `reclosure`. Whichever script runs first creates it. Its names are quoted, for the compiler. */
const SHARED_STATE = `(function(scope) {
  var state = scope['reclosure'] || (scope['reclosure'] = {
    'tables': Object.create(null),
    'listeners': [],
    'locale': null,
    'setLocale': function(locale) {
      if (locale != null && !state['tables'][locale]) throw new Error('The messages for "' + locale + '" have not been loaded.');
      state['locale'] = locale;
      state['listeners'].forEach(function(listener) { listener(); });
    },
    'getLocale': function() { return state['locale'] || state['sourceLocale']; },
    'onLocaleChange': function(listener) { state['listeners'].push(listener); }
  });
  return state;
})(typeof self == 'object' ? self : globalThis)`;

/** The start of an expression that prefers the branch for the reader's gender. */
const GENDERED_LOOK_UP = GENDERS.map(
  (gender) => `table[key + '${gender}'] && goog.msgKind.${gender} ? table[key + '${gender}'] : `,
).join('');

/** The source that goes into the bundle before the program. */
export const runtimeSource = (
  sourceLocale: string,
  hasGenders: boolean,
): string => `/** @const {?} */
var reclosure$state = ${SHARED_STATE};
reclosure$state['sourceLocale'] = ${toScript(sourceLocale)};
reclosure$state['tables'][${toScript(sourceLocale)}] = reclosure$state['tables'][${toScript(sourceLocale)}] || {};

/** @return {!Array<string>|undefined} @suppress {missingProperties, missingRequire} */
function reclosure$translation(/** string */ key) {
  var table = reclosure$state['tables'][reclosure$state['getLocale']()] || {};
  return ${hasGenders ? GENDERED_LOOK_UP : ''}table[key];
}

/** @return {string} */
function reclosure$message(/** string */ key, /** !Array<string> */ parts, /** ?= */ values) {
  return (reclosure$translation(key) || parts).map(function(part, at) { return at % 2 ? String(values[part]) : part; }).join('');
}
`;

const callOf = (message: Message) => message.path.node as acorn.CallExpression;

function isOptionSet(message: Message, name: string): boolean {
  const value = propertiesOf(callOf(message).arguments[2]).get(name);
  return value?.type === 'Literal' && value.value === true;
}

/** One id may be used with different options, which then give different texts. */
const keyInTable = (message: Message): string =>
  message.id +
  (message.alternateId ? `/${message.alternateId}` : '') +
  (isOptionSet(message, 'html') ? 'h' : '') +
  (isOptionSet(message, 'unescapeHtmlEntities') ? 'u' : '');

const CHARACTERS: Record<string, string> = {lt: '<', gt: '>', apos: "'", quot: '"', amp: '&'};

/** Does to the text among `parts` what `goog.getMsg` would do at run time. */
function applyOptions(message: Message, parts: string[]): string[] {
  return parts.map((part, at) => {
    if (at % 2) return part;
    const text = isOptionSet(message, 'html') ? part.replaceAll('<', '&lt;') : part;
    return isOptionSet(message, 'unescapeHtmlEntities')
      ? text.replace(/&(lt|gt|apos|quot|amp);/g, (_entity, name: string) => CHARACTERS[name])
      : text;
  });
}

/** Replaces a range and keeps its line breaks, so that the compiler's line numbers stay right. */
function replace(code: MagicString, start: number, end: number, text: string): void {
  code.update(start, end, text + code.original.slice(start, end).replace(/[^\n]/g, ''));
}

function rewriteCall(code: MagicString, message: Message): void {
  const call = callOf(message);
  const values = message.isIcu
    ? undefined
    : (call.arguments[1] as acorn.ObjectExpression | undefined);
  const parts = message.isIcu ? [message.text] : applyOptions(message, message.parts);
  // The compiler rejects any other call as the whole value of a MSG_ variable.
  const head = `'' + reclosure$message(${toScript(keyInTable(message))}, ${toScript(parts)}`;
  if (!values) return replace(code, call.start, call.end, `${head})`);
  replace(code, call.start, values.start, `${head}, `);
  replace(code, values.end, call.end, ')');
  for (const property of values.properties) {
    if (property.type !== 'Property') continue;
    const key = toScript(keyOf(property));
    code.update(
      property.key.start,
      property.key.end,
      property.shorthand ? `${key}: ${keyOf(property)}` : key,
    );
  }
}

/** A message outside any function is evaluated once, so have it evaluated again at each switch. */
function refreshOnSwitch(code: MagicString, syntax: Syntax, message: Message): void {
  const statement = topStatementOf(message.path);
  if (!statement) return;
  const holder = message.path.up!.node;
  const target = dottedName(
    holder.type === 'VariableDeclarator'
      ? holder.id
      : holder.type === 'AssignmentExpression'
        ? holder.left
        : undefined,
  );
  if (!target || /^(exports|this)\./.test(target) || statement.type.startsWith('Export')) {
    return note(
      formatProblem(
        warningAt(
          message,
          'fixed-message',
          `${message.key} keeps the language that it had at load. Move it into a function.`,
        ),
      ),
    );
  }
  if (statement.type === 'VariableDeclaration' && statement.kind === 'const')
    code.update(statement.start, statement.start + 'const'.length, 'let');
  const doc = syntax.docOf(statement);
  if (doc)
    code.update(
      doc.start,
      doc.end,
      syntax.text
        .slice(doc.start, doc.end)
        .replace(/@const(?= *\{)/, '@type')
        .replace(/@(const|final)\b/g, ''),
    );
  const value = code
    .slice(callOf(message).start, callOf(message).end)
    .replace(/\n(?=\s*[,)])/g, '');
  code.appendLeft(
    statement.end,
    `;reclosure$state['onLocaleChange'](function() {${target} = ${value};});`,
  );
}

/** The text of a file whose `messages` are looked up when they are evaluated. */
export function withLookUps(syntax: Syntax, messages: Message[]): string {
  const code = new MagicString(syntax.text);
  for (const message of messages) rewriteCall(code, message);
  for (const message of messages) refreshOnSwitch(code, syntax, message);
  walk(syntax.tree, ({node}) => {
    if (node.type !== 'CallExpression' || calleeOf(node) !== 'goog.getMsgWithFallback') return;
    const [name, fallback] = node.arguments.map((argument) => dottedName(argument) ?? '');
    const isTranslated = (variable: string) => {
      const message = messages.findLast(
        ({key, path}) => key === variable.replace(/.*\./, '') && path.node.start < node.start,
      );
      return `reclosure$translation(${toScript(message ? keyInTable(message) : '')})`;
    };
    replace(
      code,
      node.start,
      node.end,
      `(${isTranslated(name)} || !${isTranslated(fallback)} ? ${name} : ${fallback})`,
    );
  });
  return code.toString();
}

/** A translation's `parts`, with the placeholders named as in the source. Those for a formatter become text. */
function inTermsOf(message: Message, parts: string[]): string[] {
  const names = new Map(placeholdersOf(message.parts).map((name) => [xmbName(name), name]));
  if (message.isIcu || !names.size)
    return [parts.map((part, at) => (at % 2 ? `{${part}}` : part)).join('')];
  return parts.map((part, at) => (at % 2 ? names.get(part)! : part));
}

/** The script that holds one language, and switches to it. */
export function resourceScript(language: string, texts: Texts, messages: Message[]): string {
  const table: Record<string, string[]> = {};
  for (const message of messages) {
    const id = idIn(texts, message);
    if (!id) continue;
    const {parts, gendered} = texts.get(id)!;
    for (const [gender, branch] of Object.entries({'': parts, ...gendered}))
      table[keyInTable(message) + gender] = applyOptions(message, inTermsOf(message, branch));
  }
  const install =
    'var table = state.tables[locale] || (state.tables[locale] = {}); for (var key in texts) table[key] = texts[key]; state.setLocale(locale);';
  return `(function(state, locale, texts) {${install}})(${SHARED_STATE.replace(/\n\s*/g, '')},\n${toScript(language)}, ${toScript(table)});\n`;
}
