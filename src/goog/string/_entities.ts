/** @fileoverview Decoding of character references. */

import {sharedPolicy} from './_policy.js';

/** Decodes what needs no table, given the text between `&` and `;`. Gives '' for the rest. */
function decodeBasic(name: string): string {
  if (name[0] !== '#') return '&<>"'.charAt(['amp', 'lt', 'gt', 'quot'].indexOf(name));
  // The zero makes `x41` hexadecimal.
  const code = +('0' + name.slice(1));
  return isNaN(code) ? '' : code > 0x10ffff ? '\ufffd' : String.fromCodePoint(Math.floor(code));
}

/** Decodes numeric references, `&amp;`, `&lt;`, `&gt;` and `&quot;`. */
export function decodeWithoutDom(html: string): string {
  return html.replace(/&([^&;]+);/g, (reference, name) => decodeBasic(name) || reference);
}

/** Decodes every reference that the HTML parser of `owner` knows. */
export function decodeWithDom(html: string, owner: Document): string {
  const parsed: {[reference: string]: string} = {};
  const scratch = owner.createElement('div');
  const parse = (reference: string): string => {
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
