/**
 * @fileoverview E-mail addresses as people type them.
 * @provide goog.format.EmailAddress = EmailAddress
 */

import {collapseWhitespace, stripQuotes} from '../string/string.js';
import {areLabels, DIRECTION_MARKS, isAddrSpec, tokenize} from './_mailbox.js';

const SEPARATORS = ',;';

/** An address in ASCII, with the name of its owner. Parsing never fails: ask `isValid`. */
export class EmailAddress {
  /** The characters, besides separators, for which a name is put in quotes. */
  static readonly SPECIAL_CHARS: string = '()<>@:\\".[]';

  /** The `local@domain` part. */
  protected address: string;
  private displayName: string;

  constructor(address?: string, name?: string) {
    this.address = address || '';
    this.displayName = name || '';
  }

  /** Reads `Name <local@domain>`, or either part alone. */
  static parse(text: string): EmailAddress {
    return EmailAddress.parseInternal(text, EmailAddress);
  }

  /** Reads addresses that are separated by commas, semicolons or, after a valid one, spaces. */
  static parseList(text: string): EmailAddress[] {
    return EmailAddress.parseListInternal(
      text,
      EmailAddress.parse,
      EmailAddress.isAddressSeparator,
    );
  }

  /** Tells whether `character` separates the addresses of a list. */
  static isAddressSeparator(character: string): boolean {
    return SEPARATORS.includes(character);
  }

  /** Tells whether `text`, which may include a name, has a valid address. */
  static isValidAddress(text: string): boolean {
    return EmailAddress.parse(text).isValid();
  }

  /** Tells whether `text` is `local@domain` and nothing else. */
  static isValidAddrSpec(text: string): boolean {
    return isAddrSpec(text, EmailAddress.isValidLocalPartSpec, EmailAddress.isValidDomainPartSpec);
  }

  /** Tells whether `text` may come before the `@`. Quoted forms may not. */
  static isValidLocalPartSpec(text: string): boolean {
    return /^[\w!#$%&'*+./=?^`{|}~-]+$/.test(text);
  }

  /** Tells whether `text` may come after the `@`. */
  static isValidDomainPartSpec(text: string): boolean {
    const labels = String(text).split('.');
    return (
      areLabels(labels, /^[a-z\d-]+$/i) && /^([a-z\d]{2,63}|xn--.{1,59})$/i.test(labels.pop()!)
    );
  }

  /** Like `parse`, and makes an instance of `type`. */
  protected static parseInternal<T extends EmailAddress>(
    text: string,
    type: new (address?: string, name?: string) => T,
  ): T {
    let name = '';
    let address = '';
    tokenize(text.replace(DIRECTION_MARKS, '')).forEach((token) => {
      if (token[0] === '<' && token.length > 1) address = token.slice(1, -1);
      else if (!address) name += token;
    });
    if (!address && name.includes('@')) return new type(collapseWhitespace(name), '');
    const bare = stripQuotes(stripQuotes(collapseWhitespace(name), "'"), '"');
    return new type(collapseWhitespace(address), bare.replace(/\\"/g, '"').replace(/\\\\/g, '\\'));
  }

  /** Like `parseList`, with another parser and other separators. */
  protected static parseListInternal<T extends EmailAddress>(
    text: string,
    parse: (text: string) => T,
    isSeparator: (character: string) => boolean,
  ): T[] {
    const entries: string[] = [];
    let entry = '';
    let word = '';
    let isFirstWord = true;
    tokenize(collapseWhitespace(text)).forEach((token) => {
      // Only these words can make an entry valid, which saves parsing all of it at each space.
      const isComplete =
        token === ' ' && (isFirstWord || word.includes('<')) && parse(word).isValid();
      if (isComplete || isSeparator(token)) {
        entries.push(entry);
        entry = word = '';
        isFirstWord = true;
        return;
      }
      entry += token;
      if (token === ' ' && word.replace(DIRECTION_MARKS, '')) isFirstWord = false;
      word = token === ' ' ? '' : word + token;
    });
    entries.push(entry);
    return entries.filter((one) => one.trim()).map((one) => parse(one));
  }

  /** The owner's name, or `''`. */
  getName(): string {
    return this.displayName;
  }

  /** Sets the owner's name. */
  setName(name: string): void {
    this.displayName = name;
  }

  /** The `local@domain` part, or `''`. */
  getAddress(): string {
    return this.address;
  }

  /** Sets the `local@domain` part, unchecked. */
  setAddress(address: string): void {
    this.address = address;
  }

  /** Tells whether the `local@domain` part is well formed. */
  isValid(): boolean {
    return EmailAddress.isValidAddrSpec(this.address);
  }

  /** `Name <local@domain>`, or the part that there is. Double quotes in the name are dropped. */
  toString(): string {
    return this.toStringInternal(EmailAddress.SPECIAL_CHARS + SEPARATORS);
  }

  /** Like `toString`, and quotes a name that has any of `specialCharacters`. */
  protected toStringInternal(specialCharacters: string): string {
    const bare = this.getName().replace(/"/g, '');
    const needsQuotes = specialCharacters.split('').some((special) => bare.includes(special));
    const name = needsQuotes ? `"${bare.replace(/\\/g, '\\\\')}"` : bare;
    return name && this.address ? `${name} <${this.address}>` : name || this.address;
  }
}
