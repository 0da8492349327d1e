/** @fileoverview Finding bracketed spans in linear time. A regular expression would rescan from each opener that is never closed. */

/**
 * Replaces each span from one of `openers` to the nearest closer at the same index of `closers`.
 * If `takesRun`, closers that follow at once belong to the span too.
 */
export function replaceSpans(
  text: string,
  openers: string,
  closers: string,
  takesRun: boolean,
  replace: (span: string) => string,
): string {
  const lastClosers = closers.split('').map((closer) => text.lastIndexOf(closer));
  let result = '';
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const kind = openers.indexOf(text[at]);
    if (kind < 0 || at > lastClosers[kind]) continue;
    let end = text.indexOf(closers[kind], at) + 1;
    while (takesRun && text[end] === closers[kind]) end++;
    result += text.slice(copied, at) + replace(text.slice(at, end));
    copied = end;
    at = end - 1;
  }
  return result + text.slice(copied);
}
