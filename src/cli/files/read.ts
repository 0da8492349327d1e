import fs from 'node:fs';
import {errorAt, ProblemsError} from '../errors.js';
import {MAX_FILE_BYTES} from '../limits.js';

const refuse = (file: string, message: string): never => {
  throw new ProblemsError([errorAt({file, line: 1, column: 1}, 'unreadable-file', message)]);
};

/** Reads UTF-8, or UTF-16 with a byte order mark. Anything else is taken as Windows-1252, as browsers take it. */
export function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', {fatal: true}).decode(bytes);
  } catch {
    // Without `stream`, some versions of Node take a short cut that reads 0x80 to 0x9F as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, {stream: true});
  }
}

/** The text of a user's file, with no byte order mark and with `\n` for each line break. */
export function readText(file: string): string {
  const stats = fs.statSync(file, {throwIfNoEntry: false});
  if (!stats?.isFile())
    refuse(file, stats ? 'this is not a regular file.' : 'there is no such file.');
  if (stats!.size > MAX_FILE_BYTES)
    refuse(file, `the file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
  const text = decode(fs.readFileSync(file));
  if (text.slice(0, 2).includes('\0'))
    refuse(file, 'this looks like UTF-16 with no byte order mark. Save it as UTF-8.');
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
