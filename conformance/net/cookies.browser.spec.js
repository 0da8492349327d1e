import {expectCalls} from '../support/calls.js';
import {difference, itRestored, throws} from '../support/spec.js';

const {Cookies} = goog.net;

describe('goog.net.Cookies', () => {
  const cookies = Cookies.getInstance();
  afterEach(() => cookies.clear());

  it("keeps names and values in the document's cookies", () => {
    expectCalls(cookies, [
      ['isEnabled', true],
      ['isEmpty', true],
      ['set', 'a', 'x=%20 é', undefined],
      ['set', 'ab', '', {maxAge: 60, path: '/', sameSite: Cookies.SameSite.LAX}, undefined],
      ['get', 'a', 'x=%20 é'],
      ['get', 'ab', 'fallback', ''],
      ['get', 'b', 'fallback', 'fallback'],
      ['getKeys', ['a', 'ab']],
      ['getValues', ['x=%20 é', '']],
      ['getCount', 2],
      ['containsValue', '', true],
      ['remove', 'a', true],
      ['remove', 'a', false],
      ['containsKey', 'a', false],
    ]);
    expect(document.cookie).toBe('ab=');
    expect(Cookies.getInstance()).toBe(cookies);
  });

  it('writes the attributes', () => {
    const doc = {};
    spyOn(Date, 'now').and.returnValue(0);
    new Cookies(doc).set('a', 'b', {
      maxAge: 60,
      path: '/p',
      domain: 'localhost',
      secure: true,
      sameSite: 'none',
    });
    expect(doc.cookie).toBe(
      'a=b;domain=localhost;path=/p;expires=Thu, 01 Jan 1970 00:01:00 GMT;secure;samesite=none',
    );
  });

  difference(
    'plain-fault',
    'A cookie whose `maxAge` is null lasts for the session, and does not expire at once',
    () => {
      const doc = {};
      new Cookies(doc).set('a', 'b', {maxAge: null});
      return doc.cookie.includes('expires');
    },
    {original: true, ours: false},
  );

  it('refuses a name or value that would not stay text', () => {
    expect(() => cookies.set('a=b', 'c')).toThrowError('Invalid cookie name "a=b"');
    expect(() => cookies.set('a', 'b;secure')).toThrowError('Invalid cookie value "b;secure"');
    expect([cookies.isValidName('a b'), cookies.isValidValue('a\n'), document.cookie]).toEqual([
      false,
      false,
      '',
    ]);
  });

  it('is not enabled in a document that drops what is written', () => {
    const doc = Object.defineProperty({}, 'cookie', {get: () => '', set() {}});
    expect(new Cookies(doc).isEnabled()).toBeFalse();
  });

  difference(
    'stricter',
    "A cookie's path, domain or `sameSite` cannot add further attributes",
    () => new Cookies(null).set('a', 'b', {path: '/;secure'}),
    {original: undefined, ours: throws(Error)},
  );

  difference(
    'plain-fault',
    'A document with no cookies has no cookie names or values',
    () => [cookies.getKeys(), cookies.getValues()],
    {original: [[''], ['']], ours: [[], []]},
  );

  difference(
    'restored-names',
    '`goog.net.cookies` exists',
    () => goog.net.cookies instanceof Cookies,
    {original: false, ours: true},
  );

  itRestored('goog.net.cookies takes attributes one by one, or as options', () => {
    goog.net.cookies.set('a', '1', 60, '/');
    goog.net.cookies.set('b', '2', {maxAge: 60});
    goog.net.cookies.set('c', '3', 60, '/elsewhere');
    expect(cookies.getKeys()).toEqual(['a', 'b']);
    goog.net.cookies.set('a', '', 0);
    goog.net.cookies.remove('c', '/elsewhere');
    expect(document.cookie).toBe('b=2');
  });
});
