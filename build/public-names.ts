/** Finds the public names of a loaded library by reflection. */

const isHolder = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

/** Leads out of the library. */
const OPAQUE = ['goog.global', 'goog.Timer.defaultTimerObject'];

/** Each public name under `name`, prototype members included, with its value. Getters are not called. */
export function publicNames(
  value: unknown,
  name = 'goog',
  above: unknown[] = [],
): Map<string, unknown> {
  const names = new Map([[name, value]]);
  const isInstance =
    typeof value === 'object' &&
    value !== null &&
    !!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {});
  if (!isHolder(value) || above.includes(value) || OPAQUE.includes(name)) return names;
  if (isInstance && !name.endsWith('.prototype')) return names;
  const keys = [...Object.keys(value), ...(Object.hasOwn(value, 'prototype') ? ['prototype'] : [])];
  for (const key of keys) {
    if (!/^[A-Za-z](\w*[^_\W])?$/.test(key) || key === 'constructor' || key === 'base') continue;
    const member: unknown = Object.getOwnPropertyDescriptor(value, key)?.value;
    for (const entry of publicNames(member, `${name}.${key}`, [...above, value]))
      names.set(...entry);
  }
  if (typeof value === 'function') names.delete(`${name}.prototype`);
  return names;
}
