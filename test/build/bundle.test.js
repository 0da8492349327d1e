import {BuildError} from '../../build/project.ts';
import {verifyNames} from '../../build/steps/bundle.ts';

describe('the exported bundle', () => {
  it('fails on a bundle that lost a name, or exported it without its value', () => {
    const wanted = new Map([
      ['goog.a', Date],
      ['goog.b', Date],
      ['goog.c', 1],
    ]);
    expect(() =>
      verifyNames(
        wanted,
        new Map([
          ['goog.b', {}],
          ['goog.c', 1],
        ]),
      ),
    ).toThrowError(BuildError, /names:\ngoog.a\ngoog.b$/);
  });
});
