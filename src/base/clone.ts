/** @fileoverview Copying of objects. */

/** Adds a property as an assignment would, but past any setter. */
export function defineValue(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, {value, writable: true, enumerable: true, configurable: true});
}

/** Assigns a property, even one named `__proto__`. */
export function putProperty(target: object | null, key: string, value: unknown): void {
  if (key !== '__proto__') (target as {[key: string]: unknown})[key] = value;
  else defineValue(target!, key, value);
}

/**
 * Copies arrays and objects to any depth. An object with a `clone` method copies itself, and a Map
 * or a Set is copied shallowly. A cycle is a RangeError.
 * @deprecated Use `structuredClone`.
 */
export function cloneObject(value: unknown): unknown {
  const unfilled: Array<() => void> = [];
  // `landmark` is the ancestor at the last depth that is a power of two: a cycle comes back to it.
  const copy = (source: any, depth: number, landmark: unknown): unknown => {
    if (typeof source !== 'object' || !source) return source;
    if (typeof source.clone === 'function') return source.clone();
    if (source instanceof Map) return new Map(source);
    if (source instanceof Set) return new Set(source);
    if (source === landmark) throw new RangeError('Cannot clone an object that contains itself');
    const target: any = Array.isArray(source) ? [] : {};
    unfilled.push(() => {
      for (const key in source)
        putProperty(
          target,
          key,
          copy(source[key], depth + 1, depth & (depth - 1) ? landmark : source),
        );
    });
    return target;
  };
  const result = copy(value, 1, null);
  while (unfilled.length) unfilled.pop()!();
  return result;
}
