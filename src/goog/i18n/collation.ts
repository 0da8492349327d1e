/**
 * @fileoverview Orders strings as a locale's readers expect.
 * @provide goog.i18n.collation
 */

import {FEATURESET_YEAR, global, LOCALE} from '../../base/base.js';
import type {IntlOptions} from './_intl-locale.js';

/** A comparator for `sort`, by default for goog.LOCALE. Without Intl, it follows the host's locale and takes no options. */
export function createComparator(
  locale?: string,
  options?: {
    usage?: string;
    localeMatcher?: string;
    sensitivity?: string;
    ignorePunctuation?: boolean;
    numeric?: boolean;
    caseFirst?: string;
  },
): (a: string, b: string) => number {
  if (!hasNativeComparator()) return (a, b) => a.localeCompare(b);
  return new Intl.Collator((locale || LOCALE).replace(/_/g, '-'), options as IntlOptions).compare;
}

/** Tells whether the engine has Intl.Collator. */
export function hasNativeComparator(): boolean {
  return FEATURESET_YEAR >= 2019 || !!global['Intl']?.['Collator'];
}
