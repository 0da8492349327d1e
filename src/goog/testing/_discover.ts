/** @fileoverview Finds the tests in an object, and those that a page's address asks for. */

import {isObject} from '../../base/base.js';
import {setOwn} from '../object/_own.js';
import {getAllPropertyNames} from '../object/object.js';

function read(owner: any, key: string): unknown {
  try {
    return owner[key];
  } catch {
    // Some of a window's properties refuse to be read.
    return null;
  }
}

/**
 * Reports each function of `owner` whose name starts with `prefix`, and looks into each such object.
 * `testA: {testB() {}}` gives `testA_B`. `chain` has the objects on the way down.
 */
export function discover(
  owner: object,
  prefix: string,
  path: string,
  chain: object[],
  found: (name: string, test: () => any, owner: object, chain: object[]) => void,
): void {
  const pattern = new RegExp(`^${prefix}`);
  for (const key of getAllPropertyNames(owner).filter((name) => pattern.test(name))) {
    const value: any = read(owner, key);
    const name = path ? [path, key.slice(prefix.length)].filter(Boolean).join('_') : key;
    if (typeof value === 'function') found(name, value, owner, chain);
    else if (isObject(value) && !Array.isArray(value) && chain.indexOf(value) < 0)
      discover(value, prefix, name, chain.concat([value]), found);
  }
}

/** The names or indexes in `?runTests=a,b`, or null if the address asks for all. */
export function testsAskedFor(href: string): {[name: string]: boolean} | null {
  let list = '';
  new URLSearchParams(/\?[^#]*/.exec(href)?.[0] ?? '').forEach((value, key) => {
    if (key.toLowerCase() === 'runtests') list = value;
  });
  if (!list) return null;
  const asked: {[name: string]: boolean} = {};
  // A comma inside a name is escaped twice.
  for (const name of list.split(',')) setOwn(asked, name.replace(/%2C/g, ','), true);
  return asked;
}

export function shuffle<T>(items: T[]): void {
  for (let end = items.length; end > 1; end--) {
    const at = Math.floor(Math.random() * end);
    [items[at], items[end - 1]] = [items[end - 1], items[at]];
  }
}
