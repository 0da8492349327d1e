/** @fileoverview Whether text is safe to evaluate as JSON. */

function isScalar(token: string): boolean {
  if (token[0] !== '"') return /^(true|false|null|-?\d+(\.\d*)?([eE][-+]?\d+)?)$/.test(token);
  // A string may have a tab, but no other control, line end or unknown escape.
  return token.length > 1 && !/[^\t -\uffff]|[\\\u2028\u2029]/.test(token);
}

/** Tells whether `text` is made of JSON's tokens and could run no code. It may still be malformed. */
export function isValid(text: string): boolean {
  const unescaped = String(text).replace(/\\["\\/bfnrtu]/g, '%');
  const pattern = /"[^"]*"|[\w.+-]+|\S/g;
  let previous = '';
  for (let match; (match = pattern.exec(unescaped)); previous = match[0]) {
    const token = match[0];
    const isAfterScalar = !'[]{}:,'.includes(previous);
    const fits =
      token === '['
        ? '[:,'.includes(previous)
        : ']}:,'.includes(token) || (!isAfterScalar && (token === '{' || isScalar(token)));
    if (!fits) return false;
  }
  return !!previous;
}
