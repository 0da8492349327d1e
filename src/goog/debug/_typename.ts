/** @fileoverview Names types for messages. */

/** The name of a class, or of the class of a value. */
export function nameOfType(value: any): string {
  if (!(value instanceof Object)) return value === null ? 'null' : typeof value;
  const isClass = value instanceof Function;
  const type: any = isClass ? value : value.constructor;
  return (
    type?.displayName ||
    type?.name ||
    (isClass ? 'unknown type name' : Object.prototype.toString.call(value))
  );
}
