/** Writes data as JavaScript. */
import type {Table, Value} from './table.js';

/** Characters that cannot be seen, or that would reorder the line around them. */
const HIDDEN = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\p{Cs}]|(?! )\p{Zs}/gu;

export function stringLiteral(text: string): string {
  const escapeUnits = (hidden: string) =>
    hidden.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `'${text.replace(/['\\]/g, '\\$&').replace(HIDDEN, escapeUnits)}'`;
}

/** The tables' fields are in capitals. All other keys are data, which the compiler must not rename. */
const isFieldName = (key: string) => /^([A-Z][A-Z_]+|[RPF])$/.test(key);

const keyLiteral = (key: string, isField = isFieldName): string =>
  isField(key) ? key : stringLiteral(key);

export function literal(value: Value, isField: (key: string) => boolean = isFieldName): string {
  if (typeof value !== 'object')
    return typeof value === 'string' ? stringLiteral(value) : String(value);
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, isField)).join(', ')}]`;
  const entries = Object.entries(value).map(
    ([key, item]) => `${keyLiteral(key, isField)}: ${literal(item, isField)}`,
  );
  return `{${entries.join(', ')}}`;
}

/** Whether a value holds a field of a table, at any depth. */
const hasFields = (value: Value): boolean =>
  typeof value === 'object' &&
  Object.entries(value).some(([key, item]) => isFieldName(key) || hasFields(item));

const isNestedData = (value: Value): boolean =>
  typeof value === 'object' &&
  !hasFields(value) &&
  Object.values(value).some((item) => typeof item === 'object');

const isList = (value: Value): value is string[] =>
  Array.isArray(value) &&
  value.length > 3 &&
  value.every((item) => typeof item === 'string' && !item.includes('|'));

/**
 * A table in the form that costs a compile least. The compiler types each object literal and visits each
 * item in every pass, even in the locales that it will drop, whereas a string is one node.
 */
export function tableLiteral(table: Table): string {
  const codeOf = (value: Value) => {
    if (isNestedData(value)) return `JSON.parse(${stringLiteral(JSON.stringify(value))})`;
    return isList(value) ? `${stringLiteral(value.join('|'))}.split('|')` : literal(value);
  };
  const fields = Object.entries(table).map(
    ([key, value]) => `${keyLiteral(key)}: ${codeOf(value)}`,
  );
  const code = `{${fields.join(', ')}}`;
  // The compiler keeps a call of JSON.parse, but takes one of valueOf to have no effect.
  return Object.values(table).some(isNestedData)
    ? `/** @type {?} */ ({valueOf: () => (${code})}.valueOf())`
    : code;
}

/** A function for the expression of a plural or ordinal rule. */
export const ruleLiteral = (rule: Value): string => `(n, i, v, f, t) => ${rule as string}`;
