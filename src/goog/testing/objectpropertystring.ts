/**
 * @fileoverview An object and the name of one of its properties.
 * @provide goog.testing.ObjectPropertyString = ObjectPropertyString
 */

/**
 * Names a property, for code that stubs it.
 * @deprecated Use `goog.reflect.objectProperty`.
 */
export class ObjectPropertyString {
  private readonly holder: object | null;
  private readonly key: string;

  /** @closure param {Object|string} property */
  constructor(object: object | null, property: string) {
    this.holder = object;
    this.key = property as string;
  }

  /** The object. */
  getObject(): object | null {
    return this.holder;
  }

  /** The property's name. */
  getPropertyString(): string {
    return this.key;
  }
}
