import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {everyMethod, reachesAlike} from '../support/trace.js';

const textOf = (...units) => fc.string({unit: fc.constantFrom(...units), maxLength: 10});
const odd = textOf(
  'a',
  'b.',
  '//',
  '/',
  ':',
  '80',
  '@',
  '?',
  '#',
  '&',
  '=',
  '\\',
  ' ',
  'é',
  '%20',
  '%2F',
  '%25',
  '+',
  '\n',
  'http:',
);
const key = fc.constantFrom('a', 'b', 'ab', 'é');
const value = fc.oneof(odd, fc.constantFrom(null, undefined, 0));
const withQuery = textOf('a', 'b', '=', '&', '&a', '%26', '+').chain((query) =>
  fc.constantFrom(`/p?x${query}`, `/p?a${query}x#f`, '/p'),
);
const call = (names, ...args) => fc.tuple(fc.constantFrom(...names.split(' ')), ...args);
const parts = (uri) =>
  ['Scheme', 'UserInfo', 'Domain', 'Port', 'Path', 'Query', 'Fragment'].map((part) =>
    uri[`get${part}`](),
  );

describe('goog.Uri', () => {
  // An empty port is a deliberate difference.
  const withPortOrNone = odd.filter((text) => !/\/\/[^/\\?#]*:([/\\?#]|$)/.test(text));
  agree('parses odd text into the same components', [withPortOrNone], (lib, text) => [
    parts(lib.Uri.parse(text)),
    [...lib.uri.utils.split(text)],
  ]);

  const setter = fc.oneof(
    call('setScheme setUserInfo setDomain setPath setFragment', odd, fc.boolean()),
    call('setQuery', odd),
    call('setPort', fc.constantFrom(0, 80, '0', '81', null)),
    call(
      'setParameterValue setParameterValues removeParameter',
      key,
      fc.oneof(value, fc.array(value)),
    ),
  );
  // The original rewrites a query whenever it is first read; ours only when it is changed.
  const finish = (uri) => String(uri.setParameterValue('z', 1));
  agree('prints alike after any sequence of setters', [fc.array(setter)], (lib, calls) => {
    const uri = calls.reduce((built, [name, ...args]) => built[name](...args), new lib.Uri());
    return [finish(uri), parts(uri)];
  });

  const path = textOf('a', '/', '.', '..', './', '../');
  agree('removes the same dot segments', [path], (lib, text) => lib.Uri.removeDotSegments(text));
  agree(
    'resolves paths alike',
    [path, path.filter((text) => !text.startsWith('//'))],
    (lib, base, reference) => String(lib.Uri.resolve(`http://h/${base}?q`, reference)),
  );

  const edit = fc.oneof(
    call('add set remove get containsKey getValues', key, value),
    call('setValues', key, fc.array(value)),
    call('filterKeys', fc.array(key)),
    call('clear getCount getKeys isEmpty'),
  );
  agree(
    'keeps the same query through any sequence of calls',
    [textOf('a', 'b', '=', '&', '+', '%26'), fc.array(edit)],
    (lib, text, calls) => {
      const query = new lib.Uri.QueryData(text);
      const results = calls
        .map(([name, ...args]) => query[name](...args))
        .filter((result) => result !== query);
      return [results, String(query.add('z', 1))];
    },
  );
});

describe('goog.uri.utils', () => {
  const readers =
    'getUserInfo getDomain getPort getPath getQueryData getFragment getHost getOrigin getPathAndAfter removeFragment setPath setFragmentEncoded haveSameDomain';
  agree('takes odd text apart alike', [call(readers, odd, odd)], (lib, [name, ...args]) =>
    lib.uri.utils[name](...args),
  );

  const editors =
    'hasParam getParamValue getParamValues removeParam setParam appendParam appendParams';
  agree(
    'reads and edits parameters alike',
    [call(editors, withQuery, key, value)],
    (lib, [name, ...args]) => lib.uri.utils[name](...args),
  );
  agree(
    'sets a map of parameters alike',
    [withQuery, fc.dictionary(key, value, {noNullPrototype: true})],
    (lib, ...args) => lib.uri.utils.setParamsFromMap(...args),
  );
});

describe('the overrides of goog.Uri', () => {
  for (const text of ['http://a:1/b?c=d#e', 'http://a', 'b']) {
    const argumentLists = (lib) => [
      [],
      ['c', 'f'],
      ['c', ['f']],
      [new lib.Uri('g')],
      [new lib.Uri(text)],
    ];
    reachesAlike(
      `are called by ${text}`,
      everyMethod((lib) => new lib.Uri(text), argumentLists),
    );
  }
});
