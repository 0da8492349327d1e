import {difference} from '../support/spec.js';

const kinds = [goog.format.EmailAddress, goog.format.InternationalizedEmailAddress];

describe('goog.format.EmailAddress, and its international kind', () => {
  it('parse names and lists, and print them again', () => {
    for (const Address of kinds) {
      const list = Address.parseList('"Lee, Ann" <ann@a.org>; bo@b.org cy@c.org,, nobody');
      expect(list.map((one) => [one.getName(), one.getAddress(), one.isValid()])).toEqual([
        ['Lee, Ann', 'ann@a.org', true],
        ['', 'bo@b.org', true],
        ['', 'cy@c.org', true],
        ['nobody', '', false],
      ]);
      const made = new Address();
      made.setName('A. "B"');
      made.setAddress('a@b.org');
      expect(made.toString()).toBe('"A. B" <a@b.org>');
    }
  });

  it('differ in the characters that they take', () => {
    const answers = kinds.map((Address) => [
      Address.isValidAddress('É <a@b.org>'),
      Address.isValidAddrSpec('é@b.org'),
      Address.isValidLocalPartSpec('é'),
      Address.isValidDomainPartSpec('例。日本'),
      Address.isAddressSeparator('、'),
    ]);
    expect(answers).toEqual([[true, false, false, false, false], Array(5).fill(true)]);
  });

  difference(
    'plain-fault',
    'An e-mail domain may end in a Punycode label, and no label may start or end with a hyphen.',
    () =>
      kinds.flatMap((Address) =>
        ['a@b.xn--p1ai', 'a@-b.org', 'a@b-.org'].map((text) => Address.isValidAddrSpec(text)),
      ),
    {
      original: [false, true, true, true, true, true],
      ours: [true, false, false, true, false, false],
    },
  );
});
