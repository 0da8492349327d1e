/**
 * @fileoverview A map from elements, from before browsers had `WeakMap`.
 * @provide goog.html.sanitizer.ElementWeakMap = ElementWeakMap
 */

/** Associates values with elements, and leaves no mark on those. */
export class ElementWeakMap<T> {
  private values: WeakMap<Element, T> = new WeakMap();

  /** A native map. */
  static newWeakMap<V>(): WeakMap<Element, V> {
    return new WeakMap();
  }

  /** Sets the value of `element`. */
  set(element: Element, value: T): this {
    this.values.set(element, value);
    return this;
  }

  /** The value of `element`, if it has one. */
  get(element: Element): T | undefined {
    return this.values.get(element);
  }

  /** Forgets every element. */
  clear(): void {
    this.values = new WeakMap();
  }
}
