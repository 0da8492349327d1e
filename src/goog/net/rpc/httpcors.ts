/**
 * @fileoverview Moves a request's headers into its URL, which spares it a CORS preflight.
 * @provide goog.net.rpc.HttpCors
 */

import * as object from '../../object/object.js';
import {urlEncode} from '../../string/string.js';
import type {Uri} from '../../uri/uri.js';
import {appendParam} from '../../uri/utils.js';

/** The usual name of the parameter that holds the headers. */
export const HTTP_HEADERS_PARAM_NAME: string = '$httpHeaders';

/** The usual name of the parameter that holds the method. */
export const HTTP_METHOD_PARAM_NAME: string = '$httpMethod';

/** The headers as HTTP/1.1 writes them. Throws on a line break, which would start another header. */
export function generateHttpHeadersOverwriteParam(headers: {[name: string]: string}): string {
  let block = '';
  for (const name in headers) {
    const line = `${name}:${headers[name]}`;
    if (/[\r\n]/.test(line))
      throw new Error(`The header ${JSON.stringify(name)} holds a line break.`);
    block += `${line}\r\n`;
  }
  return block;
}

/** Like `generateHttpHeadersOverwriteParam`, escaped for a URL. */
export function generateEncodedHttpHeadersOverwriteParam(headers: {
  [name: string]: string;
}): string {
  return urlEncode(generateHttpHeadersOverwriteParam(headers));
}

/** Gives `url` with the headers, if there are any, in `parameter`. A `Uri` is changed in place. */
export function setHttpHeadersWithOverwriteParam(
  url: Uri | string,
  parameter: string,
  headers: {[name: string]: string},
): Uri | string {
  if (object.isEmpty(headers)) return url;
  const block = generateHttpHeadersOverwriteParam(headers);
  return typeof url === 'string'
    ? appendParam(url, urlEncode(parameter), block)
    : url.setParameterValue(parameter, block);
}
