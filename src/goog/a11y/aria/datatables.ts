/**
 * @fileoverview Facts from the ARIA specification.
 * @provide goog.a11y.aria.datatables
 */

let defaults: {[state: string]: string | boolean | number} | undefined;

/** The default of each state that has one. It is always the same object. */
export function getDefaultValuesMap(): {[state: string]: string | boolean | number} {
  return (defaults ||= {
    'atomic': false,
    'autocomplete': 'none',
    'busy': false,
    'disabled': false,
    'dropeffect': 'none',
    'haspopup': false,
    'hidden': false,
    'invalid': 'false',
    'live': 'off',
    'multiline': false,
    'multiselectable': false,
    'orientation': 'vertical',
    'readonly': false,
    'relevant': 'additions text',
    'required': false,
    'sort': 'none',
  });
}
