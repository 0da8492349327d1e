/**
 * @fileoverview The elements that the sanitizer removes with all that they hold.
 * @provide goog.html.sanitizer.TagBlacklist = TagBlacklist
 */

import {pure} from '../../reflect/_pure.js';
import {tableOf} from './_table.js';

/** By upper-case name. A builder can take `FORM` and `STYLE` off its copy. */
export const TagBlacklist: {[name: string]: boolean} = pure(() =>
  tableOf(
    'APPLET AUDIO BASE BGSOUND EMBED FORM IFRAME ISINDEX KEYGEN LAYER LINK META OBJECT ' +
      'SCRIPT SVG STYLE TEMPLATE VIDEO',
  ),
);
