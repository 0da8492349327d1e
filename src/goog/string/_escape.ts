/** @fileoverview Writing text into URLs, scripts and regular expressions. */

/** Percent-encodes the string form of `value`, as one component of a URL. */
export function urlEncode(value: unknown): string {
  return encodeURIComponent(String(value));
}

/** Decodes a component of a URL, in which `+` is a space. A stray `%` is a URIError. */
export function urlDecode(text: string): string {
  return /[%+]/.test(text) ? decodeURIComponent(text.replace(/\+/g, ' ')) : text.slice(0);
}

/** The form that `character` takes in a JavaScript string literal of printable ASCII. */
export function escapeChar(character: string): string {
  const named = character.length === 1 ? '\0\b\f\n\r\t"\'\\'.indexOf(character) : -1;
  if (named >= 0) return '\\' + '0bfnrt"\'\\'[named];
  const code = character.charCodeAt(0);
  // With `<` escaped, a literal cannot close the script element that it stands in.
  if (code >= 32 && code < 127 && character !== '<') return character;
  const hex = (0x10000 + code).toString(16).toUpperCase();
  return code > 255 || character === '<' ? '\\u' + hex.slice(1) : '\\x' + hex.slice(3);
}

/** Escapes `text` for a JavaScript string literal with either kind of quote. */
export function escapeString(text: string): string {
  return text.replace(/[^ -~]|["'\\<]/g, escapeChar);
}

/** A double-quoted JavaScript string literal for `text`. */
export function quote(text: string): string {
  return `"${String(text).replace(/[^ -~]|["\\<]/g, escapeChar)}"`;
}

/** A pattern that matches the string form of `value` literally, also inside a character class. */
export function regExpEscape(value: unknown): string {
  return String(value).replace(/[!#$(-.:<?[-^{-}\b]/g, (special) =>
    special === '\b' ? '\\x08' : '\\' + special,
  );
}
