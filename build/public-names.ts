/** Finds the public names of a loaded library by reflection. */

const isHolder = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

/** Holds the code that several namespaces share. */
export const SHARED_ROOT = 'goog.impl';

/** Leads out of the library. */
const OPAQUE = ['goog.global', 'goog.Timer.defaultTimerObject'];

const OF_EVERY_FUNCTION = ['name', 'length', 'arguments', 'caller'];

/** Each public name under `name`, prototype members included, with its value. A prototype's getters are not called. */
export function publicNames(
  value: unknown,
  name = 'goog',
  above: unknown[] = [],
): Map<string, unknown> {
  if (name === SHARED_ROOT) return new Map();
  const names = new Map([[name, value]]);
  const isInstance =
    typeof value === 'object' &&
    value !== null &&
    !!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {});
  if (!isHolder(value) || above.includes(value) || OPAQUE.includes(name)) return names;
  if (isInstance && !name.endsWith('.prototype')) return names;
  // A static method need not be enumerable.
  const keys =
    typeof value === 'function'
      ? Object.getOwnPropertyNames(value).filter((key) => !OF_EVERY_FUNCTION.includes(key))
      : Object.keys(value);
  for (const key of keys) {
    if (!/^[A-Za-z$][\w$]*(?<!_)$/.test(key) || key === 'constructor' || key === 'base') continue;
    const member: unknown = name.endsWith('.prototype')
      ? Object.getOwnPropertyDescriptor(value, key)?.value
      : value[key];
    for (const entry of publicNames(member, `${name}.${key}`, [...above, value]))
      names.set(...entry);
  }
  if (typeof value === 'function') names.delete(`${name}.prototype`);
  return names;
}
