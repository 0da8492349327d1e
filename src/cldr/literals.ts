/** Writes data as JavaScript. */
import type {Value} from './table.js';

/** Characters that cannot be seen, or that would reorder the line around them. */
const HIDDEN = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\p{Cs}]|(?! )\p{Zs}/gu;

export function stringLiteral(text: string): string {
  const escapeUnits = (hidden: string) =>
    hidden.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `'${text.replace(/['\\]/g, '\\$&').replace(HIDDEN, escapeUnits)}'`;
}

/** The tables' fields are in capitals. All other keys are data, which the compiler must not rename. */
const isFieldName = (key: string) => /^([A-Z][A-Z_]+|[RPF])$/.test(key);

export function literal(value: Value, isField: (key: string) => boolean = isFieldName): string {
  if (typeof value !== 'object')
    return typeof value === 'string' ? stringLiteral(value) : String(value);
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, isField)).join(', ')}]`;
  const entries = Object.entries(value).map(
    ([key, item]) => `${isField(key) ? key : stringLiteral(key)}: ${literal(item, isField)}`,
  );
  return `{${entries.join(', ')}}`;
}

/** A function for the expression of a plural or ordinal rule. */
export const ruleLiteral = (rule: Value): string => `(n, i, v, f, t) => ${rule as string}`;
