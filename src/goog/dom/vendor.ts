/**
 * @fileoverview The prefixes that the browser's engine puts on its own names.
 * @provide goog.dom.vendor
 */

import {toTitleCase} from '../string/string.js';
import {GECKO, IE, WEBKIT} from '../useragent/useragent.js';

/** The prefix of style properties in scripts, such as `Webkit`. Null for an unknown engine. */
export function getVendorJsPrefix(): string | null {
  return WEBKIT ? 'Webkit' : GECKO ? 'Moz' : IE ? 'ms' : null;
}

/** The prefix in style sheets, such as `-webkit`. Null for an unknown engine. */
export function getVendorPrefix(): string | null {
  const prefix = getVendorJsPrefix();
  return prefix && '-' + prefix.toLowerCase();
}

/** The form of `name`, plain or prefixed, that `owner` has, or null. With no owner, the prefixed form. */
export function getPrefixedPropertyName(name: string, owner?: object): string | null {
  if (owner && name in owner) return name;
  const prefix = getVendorJsPrefix();
  const prefixed = prefix && prefix.toLowerCase() + toTitleCase(name);
  return prefixed && (!owner || prefixed in owner) ? prefixed : null;
}

/** The prefixed name of an event, in lower case. */
export function getPrefixedEventType(type: string): string {
  return ((getVendorJsPrefix() || '') + type).toLowerCase();
}
