import fc from 'fast-check';
import {agree} from '../support/spec.js';

const joined = (parts, separator, maxLength) =>
  fc.array(fc.constantFrom(...parts), {maxLength, size: 'max'}).map((list) => list.join(separator));
const dotted = fc.oneof(
  fc.ipV4(),
  joined(['0', '10', '172', '16', '192', '168', '169', '254', '256', '01', ''], '.', 5),
);
const groups = joined(
  ['0', '0', '0', '1', 'FFFF', 'fd00', 'fe80', 'fec0', '00001', '10000', ''],
  ':',
  9,
);

describe('goog.net.ipaddress', () => {
  for (const [name, text] of Object.entries({
    IPv4: dotted,
    IPv6: fc.ipV6(),
    'near misses of IPv6': fc.oneof(
      groups,
      fc
        .tuple(groups, fc.constantFrom(':', '::'), fc.oneof(groups, dotted))
        .map((parts) => parts.join('')),
    ),
  })) {
    agree(`reads and prints ${name} alike`, [text], (lib, input) => {
      const address = lib.net.ipaddress.IpAddress.fromString(input);
      return (
        address && [
          address.toUriString(),
          address.toInteger().toString(),
          address.isSiteLocal(),
          address.isLinkLocal(),
          address.isMappedIpv4Address?.(),
        ]
      );
    });
  }
});
