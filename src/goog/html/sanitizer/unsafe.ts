/**
 * @fileoverview Widens a sanitizer beyond what is known to be safe. Its result is still typed as
 * `SafeHtml`, so each call needs a security review, and a justification for the reviewer.
 * @provide goog.html.sanitizer.unsafe
 */

import {assert, ENABLE_ASSERTS} from '../../asserts/asserts.js';
import {Const} from '../../string/const.js';
import type {Builder, HtmlSanitizerAttributePolicy} from './htmlsanitizer.js';

function requireReason(justification: Const): void {
  if (ENABLE_ASSERTS)
    assert(Const.unwrap(justification).trim(), 'must provide non-empty justification');
}

/** Keeps these elements too, even those of `TagBlacklist`. */
export function alsoAllowTags(justification: Const, builder: Builder, tags: string[]): Builder {
  requireReason(justification);
  return builder.alsoAllowTagsPrivateDoNotAccessOrElse(tags);
}

/** Keeps these attributes too, with no check but their own policy. */
export function alsoAllowAttributes(
  justification: Const,
  builder: Builder,
  attributes: Array<string | HtmlSanitizerAttributePolicy>,
): Builder {
  requireReason(justification);
  return builder.alsoAllowAttributesPrivateDoNotAccessOrElse(attributes);
}
