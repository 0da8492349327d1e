/** @fileoverview Writes values out for a person to read. */

import {getUid, hasUid, removeUid} from '../../base/base.js';

const failure = (error: unknown): string => `*** ${error} ***`;

function keysIn(object: any): string[] {
  const keys: string[] = [];
  for (const key in object) keys.push(key);
  return keys;
}

/** Gives a `key = value` line for each enumerable property, inherited ones included. */
export function expose(object: object | null | undefined, showsFunctions?: boolean): string {
  if (object == null) return object === null ? 'NULL' : 'undefined';
  const lines: string[] = [];
  keysIn(object).forEach((key) => {
    try {
      const value = (object as {[key: string]: unknown})[key];
      if (showsFunctions || typeof value !== 'function') lines.push(key + ' = ' + value);
    } catch (error) {
      lines.push(`${key} = ${failure(error)}`);
    }
  });
  return lines.join('\n');
}

/** Like `expose`, at every depth. Each object shows its unique id, by which a reference loop names it. */
export function deepExpose(root: unknown, showsFunctions?: boolean): string {
  const open: Array<{object: any; keys: string[]; indent: string}> = [];
  const ancestors = new Set<unknown>();
  const stamped: object[] = [];

  const begin = (value: any, indent: string): string => {
    if (value === null) return 'NULL';
    if (Object(value) !== value || typeof value === 'function') {
      const text = String(value).replace(/\n/g, `\n${indent}`);
      return typeof value === 'string' ? `"${text}"` : text;
    }
    if (!hasUid(value)) stamped.push(value);
    const id = Object.isExtensible(value) || hasUid(value) ? getUid(value) : 0;
    if (ancestors.has(value)) return failure(`reference loop detected (id=${id})`);
    open.push({object: value, keys: keysIn(value).reverse(), indent});
    ancestors.add(value);
    return '{';
  };
  const line = (owner: any, key: string, indent: string): string => {
    const label = `\n${indent}${key} = `;
    try {
      const value = owner[key];
      return showsFunctions || typeof value !== 'function' ? label + begin(value, indent) : '';
    } catch (error) {
      return label + failure(error);
    }
  };

  let text;
  try {
    text = begin(root, '');
  } catch (error) {
    return failure(error);
  }
  while (open.length) {
    const {object, keys, indent} = open[open.length - 1];
    if (keys.length) text += line(object, keys.pop()!, `${indent}  `);
    else {
      text += `\n${indent}}`;
      ancestors.delete(object);
      open.pop();
    }
  }
  stamped.forEach((object) => removeUid(object));
  return text;
}

/** Writes nested arrays as `[ 1, [ 2 ] ]`. An array inside itself is `[ ... ]`. */
export function exposeArray(items: any[] | null): string {
  const open: Array<{array: any; at: number}> = [{array: items, at: 0}];
  const ancestors = new Set<unknown>([items]);
  let text = '[ ';
  while (open.length) {
    const frame = open[open.length - 1];
    if (frame.at < frame.array.length) {
      if (frame.at) text += ', ';
      const item = frame.array[frame.at++];
      if (!Array.isArray(item)) text += `${item ?? ''}`;
      else if (ancestors.has(item)) text += '[ ... ]';
      else {
        text += '[ ';
        ancestors.add(item);
        open.push({array: item, at: 0});
      }
    } else {
      text += ' ]';
      ancestors.delete(frame.array);
      open.pop();
    }
  }
  return text;
}

/** Writes a space as `[_]`, a tab as `[t]` and so on. A line break stays, after its `[n]`. */
export function makeWhitespaceVisible(text: string): string {
  const marks: {[space: string]: string} = {
    ' ': '[_]',
    '\t': '[t]',
    '\n': '[n]\n',
    '\f': '[f]',
    '\r': '[r]',
  };
  return text.replace(/[ \t\n\f\r]/g, (space) => marks[space]);
}

/** Gives the name that a function has in its source, or `[Anonymous]`. */
export function getFunctionName(fn: Function | null): string {
  return /function\s+([^(]+)/.exec(String(fn))?.[1] || '[Anonymous]';
}
