/** @fileoverview Calls, and how the messages of failed verifications show them. */

import {isObject} from '../../../base/base.js';
import {getFunctionName} from '../../debug/debug.js';

const numbers = new Map<unknown, number>();

/** A number for `value` that stays the same. It leaves the object unmarked. */
export function getUid(value: object): number {
  if (!numbers.has(value)) numbers.set(value, numbers.size);
  return numbers.get(value)!;
}

export function nameOf(action: Function): string {
  const name = getFunctionName(action);
  return name && name !== '[Anonymous]' ? name : `#anonymous${getUid(action)}`;
}

function showValue(value: any, seen: Set<unknown>): string {
  if (value === null) return 'NULL';
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'function') return `<function ${nameOf(value)}>`;
  if (!isObject(value)) return String(value);
  if (seen.has(value)) return `<recursive/dupe obj_${getUid(value)}>`;
  seen.add(value);
  const parts: string[] = [];
  const fields: any = value;
  try {
    for (const key in fields) {
      const label = /^closure_uid_\d+$/.test(key) ? '_id' : `"${key}"`;
      parts.push(`${label}:${showValue(fields[key], seen)}`);
    }
  } catch (error) {
    parts.push(`*** ${error} ***`);
  }
  return `{${[...parts, `_id:${getUid(value)}`].join(' ')}}`;
}

/** An instance of a class speaks for itself. */
function showArgument(value: any): string {
  const isInstance =
    typeof value === 'object' &&
    value?.constructor &&
    value.constructor !== Object &&
    !Array.isArray(value);
  return isInstance ? value.toString() : showValue(value, new Set());
}

/** A call that was made, or with matchers among its arguments, one that is looked for. */
export class Call {
  readonly method: string;
  readonly args: any[];

  constructor(method: string, args: any[]) {
    this.method = method;
    this.args = args;
  }

  /** Tells whether `made` is such a call. */
  covers(made: Call): boolean {
    return (
      made.method === this.method &&
      made.args.length === this.args.length &&
      this.args.every((wanted, at) =>
        typeof wanted?.matches === 'function'
          ? wanted.matches(made.args[at])
          : wanted === made.args[at],
      )
    );
  }

  toString(): string {
    return `${this.method}(${this.args.map(showArgument).join(', ')})`;
  }
}
