/** @fileoverview The phrases of the tables of relative times and durations. */

import {MessageFormat} from './messageformat.js';

/** Chooses among forms such as "one{# day}other{# days}". */
export function pluralPhrase(forms: string, count: number): string {
  return new MessageFormat(`{N,plural,${forms}}`).format({'N': count});
}
