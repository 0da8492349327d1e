/**
 * @fileoverview Parses, classifies and prints IP addresses.
 * @provide goog.net.ipaddress
 */

import {abstractMethod} from '../../base/base.js';
import {Integer} from '../math/integer.js';

function parseIpv4(text: string): number {
  if (!/^\d*(\.\d*){3}$/.test(text)) throw new Error(`${text} does not look like an IPv4 address.`);
  return text.split('.').reduce((word: number, octet: string, at: number) => {
    // Some parsers read a leading zero as octal, so it is refused.
    if (!/^(0|[1-9]\d*)$/.test(octet) || Number(octet) > 255)
      throw new Error(`In ${text}, octet ${at} is not valid`);
    return (word << 8) | Number(octet);
  }, 0);
}

/** The 32-bit words of an address in the notation of RFC 4291 section 2.2, the lowest first. */
function parseIpv6(text: string): number[] {
  const invalid = () => new Error(`${text} is not a valid IPv6 address.`);
  if (!/^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(text)) throw invalid();
  const tailAt = text.lastIndexOf(':') + 1;
  let tail = text.slice(tailAt);
  if (tail.indexOf('.') >= 0) {
    const word = parseIpv4(tail);
    tail = `${(word >>> 16).toString(16)}:${(word & 0xffff).toString(16)}`;
  }

  const sides = (text.slice(0, tailAt) + tail)
    .split('::')
    .map((side) => (side ? side.split(':') : []));
  const [before, after = []] = sides;
  const omitted = 8 - before.length - after.length;
  if (sides.length > 2 || (sides.length > 1 ? omitted < 1 : omitted)) throw invalid();

  const words = [0, 0, 0, 0];
  before.concat(after).forEach((group, at) => {
    if (!/^0*[\da-f]{1,4}$/i.test(group))
      throw new Error(`${group} in ${text} is not a valid hextet.`);
    const fromEnd = 7 - (at < before.length ? at : at + omitted);
    words[fromEnd >> 1] |= parseInt(group, 16) << (fromEnd % 2 ? 16 : 0);
  });
  return words;
}

function fitting(value: Integer, bits: number, family: string): Integer {
  if (!value.shiftRight(bits).isZero())
    throw new Error(`The address does not look like ${family}.`);
  return value;
}

function parseOrNull(text: string, isIpv6: boolean): IpAddress | null {
  try {
    return isIpv6 ? new Ipv6Address(text) : new Ipv4Address(text);
  } catch {
    return null;
  }
}

/** An immutable address of either version. */
export class IpAddress {
  private readonly value: Integer;
  private readonly version: number;

  constructor(value: Integer, version: number) {
    this.value = value;
    this.version = version;
  }

  /** Parses an address of either version; null if it is neither. */
  static fromString(text: string): IpAddress | null {
    return parseOrNull(text, /:/.test(text));
  }

  /** Parses the host of a URI, in which IPv6 has brackets; null if it is no address. */
  static fromUriString(host: string): IpAddress | null {
    const bracketed = /^\[(.*)\]$/.exec(host);
    return parseOrNull(bracketed ? bracketed[1] : host, !!bracketed);
  }

  /** 4 or 6. */
  getVersion(): number {
    return this.version;
  }

  /** Tells whether `other` has the same version and number. */
  equals(other: IpAddress): boolean {
    return other.getVersion() == this.version && other.toInteger().equals(this.value);
  }

  /** The address as a number. */
  toInteger(): Integer {
    return this.value;
  }

  /** The address in its usual notation. */
  toString(): string {
    return abstractMethod();
  }

  /** The address as the host of a URI. */
  toUriString(): string {
    return abstractMethod();
  }

  /** Tells whether it is for private networks. */
  isSiteLocal(): boolean {
    return abstractMethod();
  }

  /** Tells whether it is valid only on one link. */
  isLinkLocal(): boolean {
    return abstractMethod();
  }
}

/** One 32-bit word of `address`; 0 is the lowest. */
const wordOf = (address: IpAddress, index: number): number =>
  address.toInteger().getBitsUnsigned(index);

/**
 * A 32-bit address.
 * @final
 */
export class Ipv4Address extends IpAddress {
  /** Its length in bits. */
  static readonly MAX_NETMASK_LENGTH: number = 32;

  /** Throws on anything but four decimal octets, or a number in range. */
  constructor(address: string | Integer) {
    super(
      address instanceof Integer
        ? fitting(address, 32, 'an IPv4')
        : new Integer([parseIpv4(address)], 0),
      4,
    );
  }

  /** Such as `192.0.2.1`. */
  override toString(): string {
    const word = wordOf(this, 0);
    return [24, 16, 8, 0].map((shift) => (word >>> shift) & 255).join('.');
  }

  /** The same as `toString`. */
  override toUriString(): string {
    return this.toString();
  }

  /** Tells whether it is in 10/8, 172.16/12 or 192.168/16. */
  override isSiteLocal(): boolean {
    const word = wordOf(this, 0);
    return word >>> 24 === 0x0a || word >>> 20 === 0xac1 || word >>> 16 === 0xc0a8;
  }

  /** Tells whether it is in 169.254/16. */
  override isLinkLocal(): boolean {
    return wordOf(this, 0) >>> 16 === 0xa9fe;
  }
}

/**
 * A 128-bit address.
 * @final
 */
export class Ipv6Address extends IpAddress {
  /** Its length in bits. */
  static readonly MAX_NETMASK_LENGTH: number = 128;

  /** Throws on malformed text, or a number out of range. */
  constructor(address: string | Integer) {
    super(
      address instanceof Integer
        ? fitting(address, 128, 'a valid IPv6')
        : new Integer(parseIpv6(address), 0),
      6,
    );
  }

  /** Such as `2001:db8::1`. The first longest run of zeros is left out, even a run of one. */
  override toString(): string {
    const groups: string[] = [];
    let gapEnd = 0;
    let gapLength = 0;
    for (let at = 0, zeros = 0; at < 8; at++) {
      const group = (wordOf(this, 3 - (at >> 1)) >>> (at % 2 ? 0 : 16)) & 0xffff;
      groups.push(group.toString(16));
      zeros = group ? 0 : zeros + 1;
      if (zeros > gapLength) {
        gapLength = zeros;
        gapEnd = at + 1;
      }
    }
    const before = groups.slice(0, gapEnd - gapLength).join(':');
    return (gapLength ? `${before}::` : '') + groups.slice(gapEnd).join(':');
  }

  /** `toString` in brackets. */
  override toUriString(): string {
    return `[${this.toString()}]`;
  }

  /** Tells whether it is in fd00::/8. */
  override isSiteLocal(): boolean {
    return wordOf(this, 3) >>> 24 === 0xfd;
  }

  /** Tells whether it is in fe80::/10. */
  override isLinkLocal(): boolean {
    return wordOf(this, 3) >>> 22 === 0xfe80 >> 6;
  }

  /** Tells whether it is in ::ffff:0:0/96, and so stands for an IPv4 address. */
  isMappedIpv4Address(): boolean {
    return !wordOf(this, 3) && !wordOf(this, 2) && wordOf(this, 1) === 0xffff;
  }

  /** The IPv4 address that it stands for, or null. */
  getMappedIpv4Address(): Ipv4Address | null {
    return this.isMappedIpv4Address()
      ? new Ipv4Address(new Integer([wordOf(this, 0) | 0], 0))
      : null;
  }
}
