/**
 * @fileoverview Plain text from markup.
 * @provide goog.html.utils
 */

import * as strings from '../string/string.js';

/** Tags that do not part the words on either side of them. */
const INLINE_TAG = /^(?:[biu]|abbr|acronym|address|em|small|strong|sub|sup)$/i;

/** The text of `html`, roughly, with its spaces collapsed. It is no sanitizer: the result needs escaping. */
export function stripHtmlTags(html: string): string {
  // No tag starts after the last `>`, and looking for one there would take quadratic time.
  const end = html.lastIndexOf('>') + 1;
  const text = html
    .slice(0, end)
    .replace(/<[!/]?([a-z\d]+)(?:[ /][^>]*)?>/gi, (tag, name) =>
      INLINE_TAG.test(name) ? '' : ' ',
    );
  return strings.unescapeEntities((text + html.slice(end)).replace(/[\t\n ]+/g, ' ').trim());
}
