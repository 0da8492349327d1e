/** @fileoverview Writing text as HTML. */

function entityFor(code: number): string {
  switch (code) {
    case 38:
      return '&amp;';
    case 60:
      return '&lt;';
    case 62:
      return '&gt;';
    case 34:
      return '&quot;';
    case 39:
      return '&#39;';
    case 0:
      return '&#0;';
  }
  return '';
}

/** Escapes `& < > " '` and NUL, for an element's content or a quoted attribute. The hint is not needed. */
export function htmlEscape(text: string, isLikelyToContainHtml?: boolean): string {
  if (!/[&<>"'\0]/.test(text)) return text;
  let html = '';
  let copied = 0;
  // Anything but a string throws at `charCodeAt`, so nothing passes unescaped.
  let at = 0;
  do {
    const entity = entityFor(text.charCodeAt(at));
    if (entity) {
      html += text.slice(copied, at) + entity;
      copied = at + 1;
    }
  } while (++at < text.length);
  return html + text.slice(copied);
}

/** Turns each line end into `<br>`, or `<br />` for XML. */
export function newLineToBr(html: string, isXml?: boolean): string {
  return html.replace(/\r\n?|\n/g, isXml ? '<br />' : '<br>');
}

/** Like `newLineToBr`, and keeps runs of spaces from collapsing. */
export function whitespaceEscape(html: string, isXml?: boolean): string {
  return newLineToBr(html.replace(/ {2}/g, ' &#160;'), isXml);
}
