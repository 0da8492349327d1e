import {itUncompiled, itWithAsserts} from '../support/spec.js';

describe('goog.singleton', () => {
  const {getInstance} = goog.singleton;

  it('makes one instance of a class, and another of its subclass', () => {
    class Parent {}
    class Child extends Parent {}
    expect(getInstance(Parent)).toBe(getInstance(Parent));
    expect(getInstance(Child)).toBeInstanceOf(Child);
  });

  itUncompiled('can be reset by a test', () => {
    class Service {}
    const first = getInstance(Service);
    delete goog.singleton.instantiatedSingletons.pop().instance_;
    expect(getInstance(Service)).not.toBe(first);
  });

  itWithAsserts('refuses a sealed class', () => {
    expect(() => getInstance(Object.seal(class {}))).toThrowError(/sealed constructor/);
  });
});
