/** @fileoverview The entries of a field that holds a list. */

/**
 * Cuts `text` after each separator that is outside quotes, and with `cutsAtQuote` before each opening
 * quote. Joining the entries gives the text back.
 */
export function splitEntries(
  text: string,
  separators: string,
  quotes: string,
  cutsAtQuote: boolean,
): string[] {
  const entries: string[] = [];
  let start = 0;
  let isQuoted = false;
  const cut = (at: number) => entries.push(text.slice(start, (start = at)));
  for (let at = 0; at < text.length; at++) {
    if (quotes.indexOf(text[at]) >= 0) {
      isQuoted = !isQuoted;
      if (isQuoted && cutsAtQuote) cut(at);
    } else if (!isQuoted && separators.indexOf(text[at]) >= 0) {
      cut(at + 1);
    }
  }
  cut(text.length);
  return entries;
}

/** The index of the entry that has the caret. Between two, that is the later one. */
export function entryAt(entries: string[], caret: number): number {
  let index = 0;
  while (index < entries.length - 1 && (caret -= entries[index].length) >= 0) index++;
  return index;
}

/** Takes white space and `others` off both ends. */
export function trimEntry(entry: string, others: string): string {
  const isPadding = (at: number) => /\s/.test(entry[at]) || others.indexOf(entry[at]) >= 0;
  let start = 0;
  let end = entry.length;
  while (start < end && isPadding(start)) start++;
  while (start < end && isPadding(end - 1)) end--;
  return entry.slice(start, end);
}
