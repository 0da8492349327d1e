/** @fileoverview Guards against sources that ask for more than a stream can do. */

import {assert} from '../asserts/asserts.js';

/** Asserts that `source` has none of the properties in `names`. `kind` names the stream in the error. */
export function assertLacks(source: any, kind: string, names: string[]): void {
  names.forEach((name) =>
    assert(
      !source[name],
      `'${name}' property not allowed on an underlying source for a ${kind} ReadableStream`,
    ),
  );
}
