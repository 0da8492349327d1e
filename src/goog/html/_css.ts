/** @fileoverview What untrusted text may be in a CSS value or selector. */

import {fail} from '../asserts/asserts.js';
import {cleanUrl, INNOCUOUS} from './_urls.js';

/** What replaces a value that is refused. */
export const INNOCUOUS_VALUE = 'zClosurez';

/** A call, with no call inside it, of a function that neither loads nor runs anything. */
const PURE_CALL =
  /\b(calc|cubic-bezier|fit-content|hsla?|(?:linear|radial)-gradient|matrix|minmax|repeat|rgba?|(?:rotate|scale|translate)(?:[XYZ]|3d)?|steps|var)\([a-zA-Z\d #%*+,./[\]-]+\)/g;

/**
 * `url(…)` around printable ASCII with no backslash: the opening, the address with its quotes, and
 * the closing. The lookahead keeps a long run of spaces from being split in every possible way.
 */
const URL_CALL =
  /\b(url\([ \t\n]*(?![ \t\n]))('[ -&(-[\]-~]*'|"[ !#-[\]-~]*"|[!#-&*-[\]-~]*)([ \t\n]*\))/g;

/** The rule that `value` breaks, if any. */
function brokenRule(value: string): string | undefined {
  // Twice, so that calls may nest one deep.
  const bare = value.replace(PURE_CALL, '$1').replace(PURE_CALL, '$1').replace(URL_CALL, 'url');
  if (!/^[\w !"#%'+,./[\]-]+$/.test(bare)) {
    return `allows only [-+,."'%_!#/ a-zA-Z0-9\\[\\]] and simple functions`;
  }
  if (/\/\*/.test(value)) return 'disallows comments';
  if (/["']/.test(value.replace(/"[^"]*"|'[^']*'/g, ''))) return 'requires balanced quotes';
  if (/[[\]]/.test(value.replace(/\[[\w-]*\]/g, ''))) {
    return 'requires balanced square brackets and one identifier per pair of brackets';
  }
  return undefined;
}

/** `value` with its URLs sanitized. One that could break out of its declaration fails an assertion. */
export function cleanValue(value: string): string {
  if (/^[\w #%,.-]+$/.test(value)) return value;
  const rule = brokenRule(value);
  if (rule) {
    fail(`String value ${rule}, got: ${value}`);
    return INNOCUOUS_VALUE;
  }
  return value.replace(URL_CALL, (call, opening, address, closing) => {
    const quote = /^["']/.test(address) ? address[0] : '';
    const url = cleanUrl(quote ? address.slice(1, -1) : address) ?? INNOCUOUS;
    return opening + quote + url + quote + closing;
  });
}

function bracketsMatch(text: string): boolean {
  const awaited: string[] = [];
  const nests = (bracket: string) =>
    /[([]/.test(bracket) ? !!awaited.push(bracket === '(' ? ')' : ']') : awaited.pop() === bracket;
  return (text.match(/[()[\]]/g) || ([] as string[])).every(nests) && !awaited.length;
}

/** Throws unless `selector` is sure to end where the rule's block begins. */
export function verifySelector(selector: string): void {
  if (/</.test(selector)) throw new Error(`Selector does not allow '<', got: ${selector}`);
  // Drops the strings that are closed. An escaped quote opens none.
  const bare = selector.replace(
    /\\[^]|(["'])(?:(?!\1)[^\\\n\r\f]|\\[^])*(\1)?/g,
    (token, opening, closing) => (closing ? '' : token),
  );
  if (!/^[\w #$()*+,.:=>[\\\]^|~-]+$/.test(bare)) {
    throw new Error(
      `Selector allows only [-_a-zA-Z0-9#.:* ,>+~[\\]()=\\^$|] and strings, got: ${selector}`,
    );
  }
  if (!bracketsMatch(bare))
    throw new Error(`() and [] in selector must be balanced, got: ${selector}`);
}
