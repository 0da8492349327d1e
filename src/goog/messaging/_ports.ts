/**
 * @fileoverview Takes the ports out of a payload, and puts them back. On the wire, a port is
 * `{_port: {type: 'real', index}}`, and the value of a user's own `_port` is `{type: 'escaped', val}`.
 */

import {map} from '../object/object.js';

const KEY = '_port';

/** Unlike `instanceof`, it holds for the objects of another frame. */
export function isA(type: string, value: unknown): boolean {
  return Object.prototype.toString.call(value) === `[object ${type}]`;
}

const isPlain = (value: any): boolean => value?.constructor === Object;

/** A copy of `value` whose ports have moved to `ports`. */
export function withoutPorts(value: any, ports: MessagePort[]): any {
  if (isA('MessagePort', value)) return {[KEY]: {'type': 'real', 'index': ports.push(value) - 1}};
  if (Array.isArray(value)) return value.map((item) => withoutPorts(item, ports));
  if (!isPlain(value)) return value;
  return map(value, (member: unknown, key: string) => {
    const copy = withoutPorts(member, ports);
    return key === KEY ? {'type': 'escaped', 'val': copy} : copy;
  });
}

export function withPorts(value: any, ports: ArrayLike<MessagePort | null>): any {
  if (Array.isArray(value)) return value.map((item) => withPorts(item, ports));
  if (!isPlain(value)) return value;
  if (value[KEY]?.['type'] === 'real') return ports[value[KEY]['index']];
  return map(value, (member: any, key: string) =>
    withPorts(key === KEY ? member?.['val'] : member, ports),
  );
}
