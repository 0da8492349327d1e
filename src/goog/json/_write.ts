/** @fileoverview Writing JSON in ASCII, at any depth. */

import type {Replacer} from './types.js';

function escapeCharacter(character: string): string {
  const named = '"\\\b\f\n\r\t'.indexOf(character);
  return named < 0
    ? '\\u' + (0x10000 + character.charCodeAt(0)).toString(16).slice(1)
    : '\\' + '"\\bfnrt'[named];
}

function quote(text: string): string {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 32 || code > 126 || code === 34 || code === 92)
      return `"${text.replace(/[^ -~]|["\\]/g, escapeCharacter)}"`;
  }
  return '"' + text + '"';
}

/** The JSON for a value with no members, or '' for an array or an object. */
function writeScalar(value: any): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number') return isFinite(value) ? '' + value : 'null';
  if (typeof value === 'boolean') return value ? 'true' : 'false';
  if (value == null || typeof value === 'function') return 'null';
  if (typeof value !== 'object') throw new Error('Unknown type: ' + typeof value);
  const isBoxed = value instanceof String || value instanceof Number || value instanceof Boolean;
  return isBoxed ? writeScalar(value.valueOf()) : '';
}

/** An array or object whose members are being written. */
interface Container {
  holder: any;
  /** Null for an array. */
  names: string[] | null;
  size: number;
  at: number;
  separator: string;
}

/** The JSON for `root`. If there is a `writeMember`, it writes the members of `root`. */
export function write(
  root: unknown,
  replacer?: Replacer | null,
  writeMember?: (value: unknown) => string,
): string {
  const path: Container[] = [];
  const begin = (holder: any): string => {
    // A path that goes round repeats itself, so at some depth it meets its own midpoint.
    if (path.length && path[path.length >> 1].holder === holder)
      throw new RangeError('Cannot serialize a cycle');
    const names = Array.isArray(holder) ? null : Object.keys(holder);
    path.push({holder, names, size: (names || holder).length, at: 0, separator: ''});
    return names ? '{' : '[';
  };

  let json = writeScalar(root) || begin(root);
  while (path.length) {
    const container = path[path.length - 1];
    const {holder, names} = container;
    const at = container.at++;
    if (at === container.size) {
      json += names ? '}' : ']';
      path.pop();
      continue;
    }
    let value = names ? holder[names[at]] : holder[at];
    if (names && typeof value === 'function') continue;
    if (replacer) value = replacer.call(holder, names ? names[at] : '' + at, value);
    const label = names ? container.separator + quote(names[at]) + ':' : container.separator;
    container.separator = ',';
    json += label + (writeMember ? writeMember(value) : writeScalar(value) || begin(value));
  }
  return json;
}
