/** @fileoverview Reading what JavaScript accepts and JSON nearly does, without evaluating it. */

// Taken at load time: this parser is also the fallback for a page that has replaced or removed `JSON`.
const parseStrictly = JSON.parse;
const quote = JSON.stringify;

/** A mark of structure with the next one, or else a string or another scalar, with a key's colon. */
const TOKEN = /([[\]{}:,])(?=\s*([\]},]?))|(?:"([^"\u2028\u2029]*)"|[\w.+-]+|\S)(?=\s*(:?))|\s+/g;

/** Respells each escaped quote, so that the next quote ends a string. A pattern that skips escapes overflows on millions. */
function hideQuotes(text: string): string {
  return text.replace(/\\./g, (escape) => (escape === '\\"' ? '\\u0022' : escape));
}

/** Reads what stands between the quotes. `JSON.parse` refuses a control or an unknown escape. */
function readString(body: string): string {
  return body.replace(/\\u\{(\w+)\}|\\(?:u....|.)|[^\t -\uffff]/g, (escape, hex) =>
    hex ? String.fromCodePoint(+`0x${hex}`) : (parseStrictly(`"${escape}"`) as string),
  );
}

/**
 * The value that `text` spells, or an error. Beyond JSON, it takes trailing commas, holes, bare
 * numbers as keys, `1.`, tabs in strings, and a list of values, of which the last counts.
 */
export function parseLeniently(text: string): unknown {
  // The platform checks and builds the structure, with a place in this list for each scalar.
  const scalars: unknown[] = [];
  const skeleton = hideQuotes(`[${text},]`).replace(TOKEN, (token, mark, next, body, colon) => {
    if (next === ',' && /[[{,]/.test(mark)) return `${mark}-1`;
    if (colon === undefined) return next && mark === ',' ? '' : token.trim();
    const scalar =
      body === undefined
        ? parseStrictly(token.replace(/^(-?\d+)\.(?![\d.])/, '$1'))
        : readString(body);
    return colon && token[0] !== '-' ? quote(`${scalar}`) : `${scalars.push(scalar) - 1} `;
  });
  const values = parseStrictly(skeleton) as unknown[];
  if (values.indexOf(-1) >= 0) throw new Error();
  // Not a reviver, which would use the call stack.
  const unfilled: any[] = [values];
  for (let holder: any; (holder = unfilled.pop());) {
    Object.keys(holder).forEach((key) => {
      const place = holder[key];
      if (typeof place === 'object') unfilled.push(place);
      else if (place < 0) delete holder[key];
      else holder[key] = scalars[place];
    });
  }
  return values.pop();
}
