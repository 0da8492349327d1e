import {expectCalls} from '../support/calls.js';
import {difference, throws} from '../support/spec.js';

const {IpAddress, Ipv4Address, Ipv6Address} = goog.net.ipaddress;
const {Integer} = goog.math;

describe('goog.net.ipaddress', () => {
  for (const [text, printed, isSiteLocal, isLinkLocal] of [
    ['192.0.2.255', '192.0.2.255', false, false],
    ['172.31.0.1', '172.31.0.1', true, false],
    ['169.254.0.1', '169.254.0.1', false, true],
    ['2001:0DB8:0:0:1:0:0:1', '[2001:db8::1:0:0:1]', false, false],
    ['::', '[::]', false, false],
    ['fd00::', '[fd00::]', true, false],
    ['febf::1.2.3.4', '[febf::102:304]', false, true],
  ]) {
    it(`reads ${text}`, () => {
      expectCalls(IpAddress.fromString(text), [
        ['toUriString', printed],
        ['getVersion', text.includes(':') ? 6 : 4],
        ['isSiteLocal', isSiteLocal],
        ['isLinkLocal', isLinkLocal],
        ['equals', IpAddress.fromUriString(printed), true],
      ]);
    });
  }

  it('refuses what is no address', () => {
    for (const text of [
      '',
      '1.2.3',
      '1.2.3.04',
      '1.2.3.256',
      '1::2::3',
      '1:2:3',
      '::10000',
      '[::]',
      '1:2:3:4::5:6:7:8',
    ])
      expect(IpAddress.fromString(text)).withContext(text).toBeNull();
    expect(IpAddress.fromUriString('::1')).toBeNull();
    expect(() => new Ipv4Address('1.2..4')).toThrowError('In 1.2..4, octet 2 is not valid');
  });

  it('converts from and to numbers in range', () => {
    expect(
      `${new Ipv4Address(Integer.fromNumber(2 ** 32 - 1))} ${new Ipv6Address(Integer.ONE)}`,
    ).toBe('255.255.255.255 ::1');
    expect(new Ipv4Address('128.0.0.1').toInteger().toString()).toBe('2147483649');
    expect(() => new Ipv4Address(Integer.fromNumber(2 ** 32))).toThrowError(
      /not look like an IPv4/,
    );
    expect(() => new Ipv6Address(Integer.fromInt(-1))).toThrowError(/not look like a valid IPv6/);
  });

  it('finds the IPv4 address in a mapped one', () => {
    expect(String(new Ipv6Address('::ffff:192.0.2.1').getMappedIpv4Address())).toBe('192.0.2.1');
    expect(new Ipv6Address('::192.0.2.1').getMappedIpv4Address()).toBeNull();
  });

  it('has a base class that leaves notation and scope to subclasses', () => {
    for (const name of ['toString', 'toUriString', 'isSiteLocal', 'isLinkLocal'])
      expect(() => new IpAddress(Integer.ONE, 4)[name]()).toThrowError(
        'unimplemented abstract method',
      );
  });

  difference(
    'plain-fault',
    "An IP address's `toInteger` gives a real `Integer`, from which the address can be made again",
    () => String(new Ipv4Address(new Ipv4Address('1.2.3.4').toInteger())),
    {original: throws(Error), ours: '1.2.3.4'},
  );

  difference(
    'stricter',
    'An IPv6 address can have dots only in its last part',
    () => IpAddress.fromString('::1.5:2')?.toString(),
    {original: '::1:2', ours: undefined},
  );
});
