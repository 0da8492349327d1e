/** @fileoverview Percent-encoding. */

/**
 * Decodes `text` whole, or else escape by escape, those beyond ASCII a run at a time. A run that is
 * not UTF-8 is valid in a URI, and stays as it is. A `%` that starts no escape is a URIError.
 */
export function unescapeWith(decode: (escaped: string) => string, text: string): string {
  if (!text || text.indexOf('%') < 0) return text || '';
  try {
    return decode(text);
  } catch {
    return text.replace(/(%[89a-f][\da-f])+|%.?.?/gi, (escapes, isBeyondAscii) => {
      try {
        return decode(escapes);
      } catch (error) {
        if (isBeyondAscii) return escapes;
        throw error;
      }
    });
  }
}

/** Decodes every escape. */
export function unescapeAll(text: string): string {
  return unescapeWith(decodeURIComponent, text);
}

/** Decodes a key or a value of a query, in which `+` is a space. If some escapes must stay, `undecoded` notes it. */
export function unescapeParameter(written: string, undecoded?: Map<unknown, string>): string {
  if (!/[%+]/.test(written)) return written;
  let text = written.replace(/\+/g, ' ');
  try {
    return decodeURIComponent(text);
  } catch {
    text = unescapeAll(text);
    undecoded?.set(text, written);
    return text;
  }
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
