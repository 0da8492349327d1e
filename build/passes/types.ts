/** Corrects the JSDoc that tsickle writes, and applies the source's `@closure` overrides. */
import {mapTypeNames, parseDoc, printDoc, splitTag, tagName} from './jsdoc.js';
import {Script} from './script.js';

/** TypeScript's names for the types that Closure's externs call otherwise. */
const CLOSURE_NAMES = new Map([
  ['ArrayLike', 'IArrayLike'],
  ['PromiseLike', 'IThenable'],
  ['IArguments', 'Arguments'],
  ['NodeListOf', 'NodeList'],
  ['HTMLCollectionOf', 'HTMLCollection'],
  ['ChildNode', 'Node'],
  ['ParentNode', 'Node'],
  ['RegExpExecArray', 'RegExpResult'],
  ['RegExpMatchArray', 'Array<string>'],
  ['IterableIterator', 'IteratorIterable'],
  ['IteratorResult', 'IIterableResult'],
  ['IteratorYieldResult', 'IIterableResult'],
  ['IteratorReturnResult', 'IIterableResult'],
  ['DOMStringMap', 'Object<string, string>'],
  ['PropertyDescriptor', 'ObjectPropertyDescriptor'],
  ['TemplateStringsArray', 'ITemplateArray'],
  ['HTMLFormControlsCollection', 'HTMLCollection'],
]);

const OVERRIDE = '\\@closure ';

/** Tags with the same key say the same thing, so that an override replaces tsickle's. */
function keyOf(tag: string): string {
  const name = tagName(tag);
  if (name === 'param') return `param ${/\w+/.exec(splitTag(tag)[2])?.[0]}`;
  if (name === 'interface') return 'record';
  return name === 'const' ? 'type' : name;
}

function applyOverrides(tags: string[]): string[] {
  const overrides = tags
    .filter((tag) => tag.startsWith(OVERRIDE))
    // On a method, tsickle joins the lines of one tag with slashes.
    .flatMap((tag) => tag.slice(OVERRIDE.length).split(' / '))
    .map((tag) => `@${tag}`);
  const kept = tags.filter((tag) => !tag.startsWith(OVERRIDE));
  const merged = kept.flatMap((tag) => {
    const replacements = overrides.filter((override) => keyOf(override) === keyOf(tag));
    return replacements.length ? replacements : [tag];
  });
  return [...new Set([...merged, ...overrides])];
}

const resolved = (type: string): string =>
  `cond(isUnknown(${type}), unknown(), mapunion(${type}, (V) => ` +
  "cond(isTemplatized(V) && sub(rawTypeOf(V), 'IThenable'), templateTypeOf(V, 0), " +
  "cond(sub(V, 'Thenable'), unknown(), V))))";

/** The type functions that `@closure return` may call, in the compiler's type transformation language. */
const TYPE_FUNCTIONS: Record<string, (type: string) => string> = {
  ElementOf: (type) => `cond(isUnknown(${type}), 'Element', ${type})`,
  Resolved: resolved,
  PromiseOf: (type) => `type('goog.Promise', ${resolved(type)})`,
};

const TYPE_CALL = new RegExp(`\\b(${Object.keys(TYPE_FUNCTIONS).join('|')})\\((\\w+)\\)`);

function expandTypeFunction(tag: string): string[] {
  const [call, name, argument] = (tagName(tag) === 'return' && TYPE_CALL.exec(tag)) || [];
  if (!call) return [tag];
  return [`@template RESULT := ${TYPE_FUNCTIONS[name](argument)} =:`, tag.replace(call, 'RESULT')];
}

/** In TypeScript a callback that is to return `void` may return anything. In Closure that is `?`. */
function loosenCallbacks(tag: string): string {
  const [before, type, after] = splitTag(tag);
  return before + type.replaceAll('): void', '): ?') + after;
}

export function correctTypes(code: string): string {
  const script = new Script(code);
  for (const comment of script.docComments) {
    const {prose, tags} = parseDoc(
      mapTypeNames(script.textOf(comment), (name) => CLOSURE_NAMES.get(name) ?? name),
    );
    // Public is the default, and saying so forbids users to override a method as protected.
    const corrected = applyOverrides(tags.map(loosenCallbacks))
      .flatMap(expandTypeFunction)
      .filter((tag) => tag !== '@public');
    script.replace(comment, printDoc({prose, tags: corrected}));
  }
  return script.toString();
}
