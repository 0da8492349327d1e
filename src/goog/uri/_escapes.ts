/** @fileoverview Percent-encoding, with a quick way out for the usual text that needs none. */

/**
 * Decodes `text` with `decode`. Escapes that are not UTF-8 are valid in a URI, and stay as they are.
 * A `%` that starts no escape is a URIError.
 */
export function unescapeWith(decode: (text: string) => string, text: string): string {
  if (text.indexOf('%') < 0) return text;
  try {
    return decode(text);
  } catch (error) {
    if (/%(?![\da-f]{2})/i.test(text)) throw error;
  }
  return text.replace(/%[0-7].|(?:%[89a-f].)+/gi, (escapes) => {
    try {
      return decode(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Decodes every escape. */
export function unescapeAll(text: string): string {
  return unescapeWith(decodeURIComponent, text);
}

/** Decodes a key or a value of a query, in which `+` is a space. */
export function unescapeParameter(text: string): string {
  return unescapeAll(text.indexOf('+') < 0 ? text : text.replace(/\+/g, ' '));
}

/** Encodes a key or a value of a query. */
export function escapeParameter(value: unknown): string {
  const text = String(value);
  return /[^\w.-]/.test(text) ? encodeURIComponent(text) : text;
}

/** Encodes what cannot stand in a URI, and the ASCII punctuation that `delimiters` matches. */
export function escapeAlso(delimiters: RegExp, text: string): string {
  return encodeURI(text).replace(delimiters, (mark) => '%' + mark.charCodeAt(0).toString(16));
}
