/** @fileoverview Writing text as HTML. */

/** The characters that XML has names for. */
export const MARKS = '&<>"';

/** Their names. */
export const NAMES = ['amp', 'lt', 'gt', 'quot'];

/** Escapes `& < > " '` and NUL, for an element's content or a quoted attribute. The hint is not needed. */
export function htmlEscape(text: string, isLikelyToContainHtml?: boolean): string {
  // Anything but a string throws at `replace`, so nothing passes unescaped.
  return /[&<>"'\0]/.test(text)
    ? text.replace(
        /[&<>"'\0]/g,
        (mark) => `&${NAMES[MARKS.indexOf(mark)] || `#${mark.charCodeAt(0)}`};`,
      )
    : text;
}

/** Turns each line end into `<br>`, or `<br />` for XML. */
export function newLineToBr(html: string, isXml?: boolean): string {
  return html.replace(/\r\n?|\n/g, isXml ? '<br />' : '<br>');
}

/** Like `newLineToBr`, and keeps runs of spaces from collapsing. */
export function whitespaceEscape(html: string, isXml?: boolean): string {
  return newLineToBr(html.replace(/ {2}/g, ' &#160;'), isXml);
}
