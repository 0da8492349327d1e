/** @fileoverview Translatable messages and renamable CSS classes. The compiler replaces these calls. */

import {COMPILED, global} from './global.js';

/** How `goog.getMsg` treats its text, and what it tells translators. */
export interface GetMsgOptions {
  /** Escapes `<` in the text, but not in the placeholders' values. */
  html?: boolean;
  /** Decodes the five XML entities in the text. */
  unescapeHtmlEntities?: boolean;
  /** For translators: the source code behind each placeholder. */
  original_code?: {[placeholder: string]: string};
  /** For translators: a sample value of each placeholder. */
  example?: {[placeholder: string]: string};
}

/**
 * Marks `text` for translation, and fills each `{$name}` in it from `values`.
 * Assign the result to a variable named `MSG_…`, with a `desc` annotation.
 */
export function getMsg(
  text: string,
  values?: {[name: string]: string},
  options?: GetMsgOptions,
): string {
  if (options?.html) text = text.replace(/</g, '&lt;');
  if (options?.unescapeHtmlEntities) {
    const characters: {[name: string]: string} = {
      'lt': '<',
      'gt': '>',
      'apos': "'",
      'quot': '"',
      'amp': '&',
    };
    text = text.replace(/&(lt|gt|apos|quot|amp);/g, (_entity, name) => characters[name]);
  }
  if (!values) return text;
  return text.replace(/\{\$([^{}]+)}/g, (placeholder, name) => {
    const isGiven =
      name in {} ? Object.prototype.hasOwnProperty.call(values, name) : name in values;
    return isGiven ? values[name] : placeholder;
  });
}

/** Gives `message`. The compiler picks `fallback` instead while only that one has a translation. */
export function getMsgWithFallback(message: string, fallback: string): string {
  return message;
}

/** The new name of each CSS class, or of each part of one. */
let cssNameMapping: {[name: string]: string} | undefined = COMPILED
  ? undefined
  : global['CLOSURE_CSS_NAME_MAPPING'];

/** `BY_WHOLE`, or else the mapping is by the parts between hyphens. */
let cssNameMappingStyle: string | undefined = undefined;

/** Sets how `getCssName` renames: by the parts between hyphens, or by whole names if `style` is `BY_WHOLE`. */
export function setCssNameMapping(mapping: object, style?: string): void {
  cssNameMapping = mapping as {[name: string]: string};
  cssNameMappingStyle = style;
}

/** The renamed form of a CSS class. With a `modifier`, only that is renamed, and appended to `className`. */
export function getCssName(className: string, modifier?: string): string {
  if (String(className)[0] === '.') {
    throw new Error(
      `className passed in goog.getCssName must not start with ".". You passed: ${className}`,
    );
  }
  let name = modifier || className;
  if (cssNameMapping) {
    const lookUp = (key: string) =>
      (typeof cssNameMapping![key] === 'string' && cssNameMapping![key]) || key;
    name =
      cssNameMappingStyle === 'BY_WHOLE' ? lookUp(name) : name.split('-').map(lookUp).join('-');
  }
  if (modifier) name = `${className}-${name}`;
  const rename = global['CLOSURE_CSS_NAME_MAP_FN'];
  return rename ? rename(name) : name;
}
