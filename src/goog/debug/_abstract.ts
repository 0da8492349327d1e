/** @fileoverview For base classes that can be constructed, although subclasses must supply some methods. */

/** The body of such a method. It throws as `goog.abstractMethod` does, which is deprecated. */
export function unimplemented(): any {
  throw new Error('unimplemented abstract method');
}
