/** @fileoverview Decoding of character references. */

import {MARKS, NAMES} from './_html.js';
import {sharedPolicy} from './_policy.js';

/** Decodes what needs no table, given the text between `&` and `;`. Gives '' for the rest. */
function decodeBasic(name: string): string {
  if (name[0] !== '#') return MARKS.charAt(NAMES.indexOf(name));
  // The zero makes `x41` hexadecimal.
  const code = +('0' + name.slice(1));
  return code >= 0 ? String.fromCodePoint(code > 0x10ffff ? 0xfffd : code | 0) : '';
}

/** Decodes numeric references, `&amp;`, `&lt;`, `&gt;` and `&quot;`. */
export function decodeWithoutDom(html: string): string {
  return html.replace(/&([^&;]+);/g, (reference, name) => decodeBasic(name) || reference);
}

/** Decodes every reference that the HTML parser of `owner` knows. */
export function decodeWithDom(html: string, owner: Document): string {
  const parsed: {[reference: string]: string} = {};
  const parse = (reference: string): string => {
    const scratch = owner.createElement('div');
    // Safe: a reference has no `<`, so it can only become text. The space ends it and is cut off again.
    const markup = reference + ' ';
    scratch.innerHTML = sharedPolicy()?.createHTML(markup) ?? markup;
    return scratch.textContent!.slice(0, -1);
  };
  return html.replace(
    /&([^&;<\s]+);?/g,
    (reference, name) => decodeBasic(name) || (parsed[reference] ||= parse(reference)),
  );
}
