/**
 * @fileoverview `blob:` URLs.
 * @provide goog.fs.url
 */

import {global} from '../../base/base.js';

/** Tells whether object URLs exist here. A service worker has none. */
export function browserSupportsObjectUrls(): boolean {
  return !!global.URL?.createObjectURL;
}

function registry(): any {
  if (!browserSupportsObjectUrls())
    throw new Error("This browser doesn't seem to support blob URLs");
  return global.URL;
}

/** A URL for `source`, which keeps it in memory until the URL is revoked. */
export function createObjectUrl(source: File | Blob | MediaSource | MediaStream): string {
  return registry().createObjectURL(source);
}

/** Ends the life of a URL from `createObjectUrl`. */
export function revokeObjectUrl(url: string): void {
  registry().revokeObjectURL(url);
}
