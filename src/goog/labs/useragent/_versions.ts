/** @fileoverview Reads version numbers out of a user agent string. */

import * as util from './util.js';

/** Gives what the first group of `pattern` captures in `text`, or ''. */
export function capture(pattern: RegExp, text: string): string {
  return pattern.exec(text)?.[1] || '';
}

/** Apple writes 10.15 as `10_15`. */
export function withDots(version: string): string {
  return version.replace(/_/g, '.');
}

/** Gives Android's version in `text`, or ''. */
export function androidVersion(text: string): string {
  // A comment that is never closed matches too, so that it is not scanned again from each space.
  return capture(/Android\s+(?:([^);]+)[);]|[^);]*$)/, text);
}

/** Gives the `[name, version, comment]` triples of the current user agent. */
export function products(): string[][] {
  return util.extractVersionTuples(util.getUserAgent());
}

/** Gives the version of the first of `names` that is among `tuples`, or ''. Of two mentions the later counts. */
export function productVersion(tuples: string[][], ...names: string[]): string {
  for (let i = 0; i < names.length; i++) {
    const tuple = tuples.filter((product) => product[0] === names[i]).pop();
    if (tuple) return tuple[1];
  }
  return '';
}
