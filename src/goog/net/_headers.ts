/** @fileoverview HTTP headers, on the way out and on the way in. */

import {setOwn} from '../object/_own.js';

/** A copy of `defaults`, overridden by `extra`: a plain object, or anything with `keys` and `get`. */
export function mergeHeaders(defaults: Map<string, string>, extra: any): Map<string, string> {
  const merged = new Map<string, string>(defaults);
  if (!extra) return merged;
  if ((Object.getPrototypeOf(extra) || Object.prototype) === Object.prototype) {
    for (const name in extra) merged.set(name, extra[name]);
  } else if (typeof extra.keys === 'function' && typeof extra.get === 'function') {
    Array.from<string>(extra.keys()).forEach((name) => merged.set(name, extra.get(name)));
  } else {
    throw new Error(`Unknown input type for opt_headers: ${String(extra)}`);
  }
  return merged;
}

/** Reads what `getAllResponseHeaders` gives. The values of a repeated name are joined by commas. */
export function parseHeaders(lines: string): {[name: string]: string} {
  const headers: {[name: string]: string} = {};
  lines.split('\r\n').forEach((line) => {
    const colon = line.indexOf(':');
    if (colon < 0) return;
    const name = line.slice(0, colon);
    const earlier = typeof headers[name] === 'string' ? `${headers[name]}, ` : '';
    setOwn(headers, name, earlier + line.slice(colon + 1).trim());
  });
  return headers;
}
