/** @fileoverview Tidying of white space. */

/** Removes white space from both ends. */
export function trim(text: string): string {
  return text.trim();
}

/** Removes white space from the start. */
export function trimLeft(text: string): string {
  return text.trimStart();
}

/** Removes white space from the end. */
export function trimRight(text: string): string {
  return text.trimEnd();
}

/** Trims, and turns each run of white space into one space. */
export function collapseWhitespace(text: string): string {
  // A lone space, by far the commonest run, is not matched at all.
  return text.trim().replace(/\s\s+|[^\S ]/g, ' ');
}

/** Like `collapseWhitespace`, but only for spaces, tabs and line ends. */
export function collapseBreakingSpaces(text: string): string {
  return text.replace(/[ \t\r\n]{2,}|[\t\r\n]/g, ' ').replace(/^ | $/g, '');
}

/** Turns each run of line ends into one space. */
export function stripNewlines(text: string): string {
  return text.replace(/[\r\n]+/g, ' ');
}

/** Turns CRLF and CR into LF. */
export function canonicalizeNewlines(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Turns each white space character into a space. */
export function normalizeWhitespace(text: string): string {
  return text.replace(/[^\S ]/g, ' ');
}

/** Turns each run of spaces and tabs, and each no-break space, into one space. */
export function normalizeSpaces(text: string): string {
  return text.replace(/[ \t]{2,}|[\t\xa0]/g, ' ');
}

/** Uses no-break spaces where HTML would collapse spaces, leaving others at which to wrap. */
export function preserveSpaces(text: string): string {
  return text.replace(/(^|[ \n]) /g, '$1\xa0');
}
