import {expectCalls} from '../support/calls.js';
import {difference, throws} from '../support/spec.js';

describe('goog.structs.Trie', () => {
  const sample = () => new goog.structs.Trie({tea: 1, to: 2, t: 3});

  it('finds keys by prefix, and prefixes of a text', () => {
    expectCalls(sample().clone(), [
      ['getKeys', ['t', 'tea', 'to']],
      ['getKeys', 'te', ['tea']],
      ['getValues', [3, 1, 2]],
      ['get', 'te', undefined],
      ['containsKey', 'te', false],
      ['containsPrefix', 'te', true],
      ['containsValue', 2, true],
      ['getKeyAndPrefixes', 'a team', 2, {2: 3, 4: 1}],
    ]);
  });

  it('adds and removes keys', () => {
    expect(() => sample().add('to', 0)).toThrowError(
      'The collection already contains the key "to"',
    );
    expect(() => sample().remove('x')).toThrowError('The collection does not have the key "x"');
    expectCalls(sample(), [
      ['remove', 'tea', 1],
      ['containsPrefix', 'te', false],
      ['setAll', {'': 0}, undefined],
      ['getCount', 3],
      ['clear', undefined],
      ['isEmpty', true],
    ]);
  });

  difference(
    'large-input',
    '`Trie` lists a key of 30,000 characters.',
    () => new goog.structs.Trie({['a'.repeat(30_000)]: 1}).getKeys()[0].length,
    {original: throws(RangeError), ours: 30_000},
  );

  difference(
    'plain-fault',
    '`Trie.containsValue(undefined)` is false, since undefined is no entry.',
    () => sample().containsValue(undefined),
    {original: true, ours: false},
  );
});
