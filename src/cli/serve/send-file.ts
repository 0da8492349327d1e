/** Answers a request with a file, or with a range of its bytes. */
import fs from 'node:fs';
import type http from 'node:http';
import {pipeline} from 'node:stream';
import {lookup} from 'mrmime';

/**
 * The bytes that a Range header asks for (RFC 9110, section 14), which may be none that the file
 * has. Undefined means the whole file: a server may ignore a header that is invalid or asks for several.
 */
function rangeOf(header: string, size: number): {start: number; end: number} | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header) ?? [];
  if (!size || (!first && !last) || (first && last && Number(last) < Number(first)))
    return undefined;
  if (!first) return {start: Math.max(0, size - Number(last)), end: size - 1};
  return {start: Number(first), end: Math.min(last ? Number(last) : size, size - 1)};
}

export function sendBytes(
  {method, headers}: http.IncomingMessage,
  response: http.ServerResponse,
  file: string,
): void {
  fs.accessSync(file, fs.constants.R_OK);
  const {size, mtime} = fs.statSync(file);
  const modified = mtime.toUTCString();
  const isUnchanged = (headers['if-range'] ?? modified) === modified;
  const range = method === 'GET' && isUnchanged ? rangeOf(headers.range ?? '', size) : undefined;
  if (range && range.start >= size)
    return void response.writeHead(416, {'Content-Range': `bytes */${size}`}).end();

  // The browser unpacks `a.css.gz`, and takes it as CSS.
  const [, name, packing] = /^(.*?)(?:\.(gz|br))?$/s.exec(file)!;
  const type = lookup(name);
  response.writeHead(range ? 206 : 200, {
    'Accept-Ranges': 'bytes',
    'Last-Modified': modified,
    'Content-Length': range ? range.end - range.start + 1 : size,
    ...(type && {'Content-Type': type}),
    ...(packing && {'Content-Encoding': packing === 'gz' ? 'gzip' : 'br'}),
    ...(range && {'Content-Range': `bytes ${range.start}-${range.end}/${size}`}),
  });
  // After a failure, both streams are closed and there is nobody to tell.
  pipeline(fs.createReadStream(file, range), response, () => {});
}
