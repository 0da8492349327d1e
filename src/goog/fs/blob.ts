/**
 * @fileoverview Making blobs.
 * @provide goog.fs.blob
 */

import {global} from '../../base/base.js';

/** A blob of the parts, with no type. */
export function getBlob(...parts: Array<string | Blob | ArrayBuffer>): Blob {
  return getBlobWithProperties(parts);
}

/** A blob of the parts, with a MIME type. If `endings` is `'native'`, line breaks become the platform's. */
export function getBlobWithProperties(
  parts: Array<string | Blob | ArrayBuffer>,
  type?: string,
  endings?: string,
): Blob {
  if (!global.Blob) throw new Error("This browser doesn't seem to support creating Blobs");
  const options: any = {};
  if (type) options['type'] = type;
  if (endings) options['endings'] = endings;
  return new Blob(parts, options);
}
