/**
 * @fileoverview The attributes that the sanitizer knows, as `TAG ATTRIBUTE`, where `*` is any tag.
 * @provide goog.html.sanitizer.attributeallowlists
 */

import {pure} from '../../reflect/_pure.js';
import {tableOf} from './_table.js';

/** Those that are harmless whatever their value. */
export const AllowedAttributes: {[name: string]: boolean} = pure(() =>
  tableOf(
    'ABBR ACCEPT ACCESSKEY ALIGN ALT ARIA-CHECKED ARIA-COLCOUNT ARIA-COLINDEX ' +
      'ARIA-CONTROLS ARIA-DESCRIBEDBY ARIA-DISABLED ARIA-EXPANDED ARIA-GOOG-EDITABLE ' +
      'ARIA-HASPOPUP ARIA-HIDDEN ARIA-LABEL ARIA-LABELLEDBY ARIA-MULTILINE ' +
      'ARIA-MULTISELECTABLE ARIA-ORIENTATION ARIA-PLACEHOLDER ARIA-READONLY ARIA-REQUIRED ' +
      'ARIA-ROLEDESCRIPTION ARIA-ROWCOUNT ARIA-ROWINDEX ARIA-SELECTED AUTOCOMPLETE AXIS ' +
      'BGCOLOR BORDER CELLPADDING CELLSPACING CHAR CHAROFF CHECKED CLEAR COLOR COLS COLSPAN ' +
      'COMPACT COORDS DATETIME DIR DISABLED ENCTYPE FACE FRAME HEIGHT HREFLANG HSPACE ISMAP ' +
      'LABEL LANG MAX MAXLENGTH METHOD MULTIPLE NOHREF NOSHADE NOWRAP OPEN READONLY REL ' +
      'REQUIRED REV ROLE ROWS ROWSPAN RULES SCOPE SELECTED SHAPE SIZE SPAN START SUMMARY ' +
      'TABINDEX TITLE TYPE VALIGN VALUE VSPACE WIDTH',
    '* ',
  ),
);

/** Those whose value must pass a policy. */
export const SanitizedAttributeAllowlist: {[name: string]: boolean} = pure(() => {
  const table = tableOf(
    'ACTION CITE CLASS FOR HEADERS HREF ID LONGDESC NAME SRC STYLE USEMAP',
    '* ',
  );
  table['A TARGET'] = table['LINK HREF'] = true;
  return table;
});
