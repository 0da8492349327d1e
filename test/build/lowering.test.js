import {lowerClasses} from '../../build/passes/lower-classes.ts';
import {evaluate} from '../support/workspace.js';

describe('the build', () => {
  it('lowers classes with accessors, statics and super calls to equivalent functions', () => {
    const classes = `class A { constructor(n) { this.n = n; } get twice() { return this.n * 2; } *each() { yield this.n; } static of(n) { return new B(n); } }
      class B extends A { each() { return [...(() => super.each())(), this.twice]; } }`;
    const inherits =
      'var goog = {inherits: (child, parent) => Object.setPrototypeOf(child.prototype, parent.prototype)};';
    expect(
      evaluate(
        inherits,
        lowerClasses(classes),
        'A.call({}); console.log(A.of(2).each(), Object.keys(B.prototype))',
      ).logged,
    ).toEqual(['2,4 each']);
  });
});
