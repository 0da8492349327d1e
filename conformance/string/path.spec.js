import {expectCalls} from '../support/calls.js';

describe('goog.string.path', () => {
  it('takes paths apart and puts them together', () => {
    expectCalls(goog.string.path, [
      ['baseName', '/a/b.c', 'b.c'],
      ['basename', 'a/', ''],
      ['dirname', 'a//b', 'a'],
      ['split', '//a', ['//', 'a']],
      ['extension', 'a.tar.gz', 'gz'],
      ['extension', 'a.d/.profile', ''],
      ['join', 'a', '/b', 'c/', 'd', '/b/c/d'],
      ['normalizePath', 'a/.//../../b/', '../b'],
      ['normalizePath', '///..', '/'],
      ['normalizePath', '', '.'],
    ]);
  });
});
