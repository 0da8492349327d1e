/**
 * @fileoverview `blob:` URLs.
 * @provide goog.fs.url
 */

import {global} from '../../base/base.js';

/** `URL`, or the global object where a shim has put the functions there. */
function findRegistry(): any {
  const holders: any[] = [global.URL, global];
  return holders.filter((holder) => holder?.createObjectURL)[0];
}

function registry(): any {
  const found = findRegistry();
  if (!found) throw new Error("This browser doesn't seem to support blob URLs");
  return found;
}

/** Tells whether object URLs exist here. A service worker has none. */
export function browserSupportsObjectUrls(): boolean {
  return !!findRegistry();
}

/** A URL for `source`, which keeps it in memory until the URL is revoked. */
export function createObjectUrl(source: File | Blob | MediaSource | MediaStream): string {
  return registry().createObjectURL(source);
}

/** Ends the life of a URL from `createObjectUrl`. */
export function revokeObjectUrl(url: string): void {
  registry().revokeObjectURL(url);
}
