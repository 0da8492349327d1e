/**
 * @fileoverview E-mail addresses in any script (RFC 6530).
 * @provide goog.format.InternationalizedEmailAddress = InternationalizedEmailAddress
 */

import {areLabels, isAddrSpec} from './_mailbox.js';
import {EmailAddress} from './emailaddress.js';

/** The commas and semicolons of many scripts. */
const SEPARATORS =
  ',;\u055d\u060c\u061b\u104a\u1363\u1364\u1802\u1808\u2e41\u3001\uff0c\uff1b\uff64';

/** What RFC 3490 section 3.1 takes for a dot. */
const DOT = /[.\u3002\uff0e\uff61]/;

/** An address whose parts may have any character beyond ASCII, except white space. */
export class InternationalizedEmailAddress extends EmailAddress {
  constructor(address?: string, name?: string) {
    super(address, name);
  }

  /** Reads `Name <local@domain>`, or either part alone. */
  static override parse(text: string): InternationalizedEmailAddress {
    return EmailAddress.parseInternal(text, InternationalizedEmailAddress);
  }

  /** Reads a list, whose commas and semicolons may be those of other scripts. */
  static override parseList(text: string): InternationalizedEmailAddress[] {
    return EmailAddress.parseListInternal(
      text,
      InternationalizedEmailAddress.parse,
      InternationalizedEmailAddress.isAddressSeparator,
    );
  }

  /** Tells whether `character` separates the addresses of a list. */
  static override isAddressSeparator(character: string): boolean {
    return SEPARATORS.includes(character);
  }

  /** Tells whether `text`, which may include a name, has a valid address. */
  static override isValidAddress(text: string | null): boolean {
    return text != null && InternationalizedEmailAddress.parse(text).isValid();
  }

  /** Tells whether `text` is `local@domain` and nothing else. */
  static override isValidAddrSpec(text: string | null): boolean {
    return (
      text != null &&
      isAddrSpec(
        text,
        InternationalizedEmailAddress.isValidLocalPartSpec,
        InternationalizedEmailAddress.isValidDomainPartSpec,
      )
    );
  }

  /** Tells whether `text` may come before the `@`. */
  static override isValidLocalPartSpec(text: string | null): boolean {
    return text != null && /^[\w!#$%&'*+./=?^`{|}~\u0080-\uffff-]+$/.test(text) && !/\s/.test(text);
  }

  /** Tells whether `text` may come after the `@`. */
  static override isValidDomainPartSpec(text: string | null): boolean {
    if (text == null || /\s/.test(text)) return false;
    const labels = text.split(DOT);
    return areLabels(labels, /^[a-zA-Z\d\u0080-\uffff-]+$/) && /^.{2,63}$/.test(labels.pop()!);
  }

  override isValid(): boolean {
    return InternationalizedEmailAddress.isValidAddrSpec(this.address);
  }

  override toString(): string {
    return this.toStringInternal(EmailAddress.SPECIAL_CHARS + SEPARATORS);
  }
}
