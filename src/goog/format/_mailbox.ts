/** @fileoverview The syntax that both kinds of e-mail address share. */

/** The marks and embeddings of text direction, which come along unseen when an address is copied. */
export const DIRECTION_MARKS = /[\u200e\u200f\u202a-\u202c]/g;

const CLOSERS: {[opener: string]: string} = {'"': '"', '<': '>', '(': ')', '[': ']'};

function isEscapedQuote(text: string, at: number): boolean {
  if (text[at] !== '"') return false;
  let start = at;
  while (text[start - 1] === '\\') start--;
  return (at - start) % 2 === 1;
}

/** Cuts `text` into single characters, except that what is quoted or bracketed stays whole. */
export function tokenize(text: string): string[] {
  const tokens: string[] = [];
  // Openers whose closer does not occur again. To search anew for each would be quadratic.
  let unclosed = '';
  for (let at = 0; at < text.length;) {
    const first = text[at];
    let last = at;
    if (CLOSERS[first] && !unclosed.includes(first) && !isEscapedQuote(text, at)) {
      do last = text.indexOf(CLOSERS[first], last + 1);
      while (isEscapedQuote(text, last));
      if (last < 0) unclosed += first;
    }
    const end = Math.max(last, at) + 1;
    tokens.push(text.slice(at, end));
    at = end;
  }
  return tokens;
}

/** Tells whether there are two labels or more, each of which passes `pattern` and has no hyphen at an edge. */
export function areLabels(labels: string[], pattern: RegExp): boolean {
  return labels.length > 1 && labels.every((label) => pattern.test(label) && !/^-|-$/.test(label));
}

/** Tells whether `text` is `local@domain`, with parts that pass these tests. */
export function isAddrSpec(
  text: string,
  isLocalPart: (part: string) => boolean,
  isDomain: (part: string) => boolean,
): boolean {
  const parts = String(text).split('@');
  return parts.length === 2 && isLocalPart(parts[0]) && isDomain(parts[1]);
}
