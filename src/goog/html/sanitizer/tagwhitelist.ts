/**
 * @fileoverview The elements that the sanitizer keeps.
 * @provide goog.html.sanitizer.TagWhitelist = TagWhitelist
 */

import {pure} from '../../reflect/_pure.js';
import {tableOf} from './_table.js';

/** By upper-case name. `TagBlacklist` overrules it, and an element in neither becomes a `<span>`. */
export const TagWhitelist: {[name: string]: boolean} = pure(() =>
  tableOf(
    'A ABBR ACRONYM ADDRESS AREA ARTICLE ASIDE B BDI BDO BIG BLOCKQUOTE BR BUTTON CAPTION ' +
      'CENTER CITE CODE COL COLGROUP DATA DATALIST DD DEL DETAILS DFN DIALOG DIR DIV DL DT ' +
      'EM FIELDSET FIGCAPTION FIGURE FONT FOOTER FORM H1 H2 H3 H4 H5 H6 HEADER HGROUP HR I ' +
      'IMG INPUT INS KBD LABEL LEGEND LI MAIN MAP MARK MENU METER NAV NOSCRIPT OL OPTGROUP ' +
      'OPTION OUTPUT P PRE PROGRESS Q S SAMP SECTION SELECT SMALL SOURCE SPAN STRIKE STRONG ' +
      'STYLE SUB SUMMARY SUP TABLE TBODY TD TEXTAREA TFOOT TH THEAD TIME TR TT U UL VAR WBR',
  ),
);
