/** @fileoverview Which tags and attributes `SafeHtml` writes, and how. */

import {DEBUG, define, isObject} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {hasOwn, setOwn} from '../object/_own.js';
import {Const} from '../string/const.js';
import {htmlEscape} from '../string/internal.js';
import type {TypedString} from '../string/typedstring.js';
import {cleanUrl, INNOCUOUS} from './_urls.js';
import {SafeStyle} from './safestyle.js';
import {SafeUrl} from './safeurl.js';
import {TrustedResourceUrl} from './trustedresourceurl.js';

/** @define Whether errors say what was refused. The messages add to a compiled program's size. */
export const ENABLE_ERROR_MESSAGES: boolean = define(
  'goog.html.SafeHtml.ENABLE_ERROR_MESSAGES',
  DEBUG,
);

type Attributes = {[name: string]: any};

const NAME = /^[a-z\d-]+$/i;

/** Tags that load or run code, or in which HTML is parsed by other rules. */
const SPECIAL_TAG =
  /^(?:applet|base|embed|iframe|link|math|meta|object|script|style|svg|template)$/i;

const URL_ATTRIBUTE = /^(?:action|cite|data|formaction|href|manifest|poster|src)$/i;

/** The error for markup that is not allowed. */
export function refusal(message: string): Error {
  return new Error(ENABLE_ERROR_MESSAGES ? message : '');
}

/** Throws unless `tag` is a well-formed name of an ordinary element. */
export function verifyTag(tag: string): void {
  if (!NAME.test(tag)) throw refusal(`Invalid tag name <${tag}>.`);
  if (SPECIAL_TAG.test(tag)) throw refusal(`Tag name <${tag}> is not allowed for SafeHtml.`);
}

/** The text of a URL that is safe already, or of any other once it is sanitized. */
export function sanitizedUrl(url: any): string {
  return SafeUrl.unwrap(SafeUrl.sanitize(url));
}

function urlText(tag: string, name: string, value: any): string {
  if (typeof value === 'string') return cleanUrl(value) ?? INNOCUOUS;
  if (value instanceof SafeUrl) return SafeUrl.unwrap(value);
  if (value instanceof TrustedResourceUrl) return TrustedResourceUrl.unwrap(value);
  throw refusal(
    `Attribute "${name}" on tag "${tag}" requires goog.html.SafeUrl, goog.string.Const, or string, value "${value}" given.`,
  );
}

function styleText(value: any): string {
  if (isObject(value))
    return SafeStyle.unwrap(value instanceof SafeStyle ? value : SafeStyle.create(value));
  throw refusal(
    `The "style" attribute requires goog.html.SafeStyle or map of style properties, ${typeof value} given: ${value}`,
  );
}

function attributeText(tag: string, name: string, value: any, allowsStyle: boolean): string {
  if (value instanceof Const) return Const.unwrap(value);
  if (URL_ATTRIBUTE.test(name)) return urlText(tag, name, value);
  if (/^on/i.test(name)) {
    throw refusal(`Attribute "${name}" requires goog.string.Const value, "${value}" given.`);
  }
  if (/^style$/i.test(name)) {
    if (allowsStyle) return styleText(value);
    throw refusal('Attribute "style" not supported.');
  }
  const typed = value as TypedString;
  const plain = typed.implementsGoogStringTypedString ? typed.getTypedStringValue() : value;
  assert(
    typeof plain === 'string' || typeof plain === 'number',
    'String or number value expected, got %s with value: %s',
    typeof plain,
    plain,
  );
  return String(plain);
}

/** Each attribute as ` name="value"`. Null and undefined are left out. */
export function printAttributes(tag: string, attributes: any, allowsStyle: boolean): string {
  let html = '';
  for (const name in attributes) {
    if (!hasOwn(attributes, name)) continue;
    if (!NAME.test(name)) throw refusal(`Invalid attribute name "${name}".`);
    const value = attributes[name];
    if (value != null)
      html += ` ${name}="${htmlEscape(attributeText(tag, name, value, allowsStyle))}"`;
  }
  return html;
}

/** Adds `given` to the other two, whose names are lower-case. It may replace a default, but nothing fixed. */
export function mergeAttributes(fixed: Attributes, defaults: Attributes, given: any): Attributes {
  const merged: Attributes = {};
  [fixed, defaults].forEach((own) =>
    Object.keys(own).forEach((name) => {
      assert(name === name.toLowerCase(), 'Must be lower case');
      setOwn(merged, name, own[name]);
    }),
  );
  Object.keys(given || {}).forEach((name) => {
    const lower = name.toLowerCase();
    if (hasOwn(fixed, lower)) {
      throw refusal(
        `Cannot override "${lower}" attribute, got "${name}" with value "${given[name]}"`,
      );
    }
    if (hasOwn(defaults, lower)) delete merged[lower];
    setOwn(merged, name, given[name]);
  });
  return merged;
}
