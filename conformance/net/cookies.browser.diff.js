import fc from 'fast-check';
import {agree, forAll} from '../support/spec.js';

const text = (...units) => fc.string({unit: fc.constantFrom(...units), minLength: 1});

describe('goog.net.Cookies', () => {
  it('reads whole what the other library wrote', () => {
    const direction = fc.constantFrom(['original', 'ours'], ['ours', 'original']);
    forAll(
      [direction, text('a', '%', '.'), text('a', '=', '"', ',', '%', 'é', '😀')],
      (names, name, value) => {
        const [writer, reader] = names.map((one) => ({original, ours})[one]);
        writer.net.Cookies.getInstance().set(name, value);
        const jar = reader.net.Cookies.getInstance();
        return jar.get(name) === value && jar.remove(name);
      },
    );
  });

  agree(
    'parses alike',
    [text('a', 'b', '=', ';', ' '), fc.constantFrom('a', 'b', '', 'a=')],
    (lib, cookie, name) => {
      const jar = new lib.net.Cookies({cookie});
      return [
        jar.get(name),
        jar.getKeys(),
        jar.getValues(),
        jar.getCount(),
        jar.containsValue(name),
      ];
    },
  );

  const options = fc.record(
    {
      maxAge: fc.constantFrom(-1, 0, 0.5, 1e6),
      path: fc.constantFrom('/', '', null),
      domain: fc.constantFrom('localhost', null),
      secure: fc.boolean(),
      sameSite: fc.constantFrom('lax', undefined),
    },
    {requiredKeys: []},
  );
  agree(
    'writes alike',
    [fc.string({maxLength: 3}), fc.string({maxLength: 3}), options],
    (lib, ...args) => {
      if (!Date.now.and) spyOn(Date, 'now').and.returnValue(1e12);
      const doc = {};
      new lib.net.Cookies(doc).set(...args);
      return doc.cookie;
    },
  );
});
