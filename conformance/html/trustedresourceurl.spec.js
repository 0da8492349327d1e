import {difference, throws} from '../support/spec.js';
import {constant} from './samples.js';

describe('goog.html.TrustedResourceUrl', () => {
  const format = (template, args = {}) =>
    String(goog.html.TrustedResourceUrl.format(constant(template), args));

  it('joins constants', () => {
    expect(String(goog.html.TrustedResourceUrl.fromConstants(['/a', '/b'].map(constant)))).toBe(
      '/a/b',
    );
  });

  it('encodes the arguments of a format, unless they are constants', () => {
    expect(format('/a/%{x}/%{y}?%{z}', {x: '../?', y: constant('b/c'), z: 0})).toBe(
      '/a/..%2F%3F/b/c?0',
    );
    expect(() => format('/a/%{toString}')).toThrowError(
      /^Found marker, "toString", in format string/,
    );
  });

  it('wants a format that settles the origin', () => {
    for (const good of ['https://a.b:1/', '//[::1]/', '/a', 'a/', '?a', '#', 'about:blank#'])
      expect(format(good)).toBe(good);
    for (const bad of ['http://a/', 'https://a', '//%{x}/', '/\\a', '%{x}/', 'a', '/', '']) {
      expect(() => format(bad, {x: 'a'})).toThrowError(`Invalid TrustedResourceUrl format: ${bad}`);
    }
  });

  it('adds a map of parameters, and replaces them with a string', () => {
    const withParams = (...params) =>
      String(goog.html.TrustedResourceUrl.formatWithParams(constant('/a?b=1#c'), {}, ...params));
    expect(withParams({'d&': [1, null, '='], e: undefined}, {f: false})).toBe(
      '/a?b=1&d%26=1&d%26=%3D#c&f=false',
    );
    expect(withParams('x y', '')).toBe('/a?x%20y');
    expect(withParams(null)).toBe('/a?b=1#c');
  });

  it('serves a script from a blob', async () => {
    const url = String(
      goog.html.TrustedResourceUrl.fromSafeScript(goog.html.SafeScript.fromJson(1)),
    );
    const response = await fetch(url);
    expect([await response.text(), response.headers.get('Content-Type')]).toEqual([
      '1',
      'text/javascript',
    ]);
    URL.revokeObjectURL(url);
  });

  difference(
    'stricter',
    '`TrustedResourceUrl.format` throws if an empty argument would turn a path into a host, as in `/%{a}/%{b}`.',
    () => format('/%{a}/%{b}/x.js', {a: '', b: 'other.example'}),
    {original: '//other.example/x.js', ours: throws(Error)},
  );

  it('formats empty arguments that leave slashes but name no host', () => {
    const empty = {a: '', b: ''};
    expect([format('/%{a}/%{b}', empty), format('/%{a}/%{b}/?q', empty)]).toEqual(['//', '///?q']);
  });
});
