/** @fileoverview Deep comparison. */

import {comparatorFor} from './_comparators.js';
import {describeMismatch, typeName} from './_describe.js';

/** What an equality predicate gives for a type that it leaves to the usual rules. */
export const EQUALITY_PREDICATE_CANT_PROCESS: null = null;
/** What an equality predicate gives for equal values. */
export const EQUALITY_PREDICATE_VARS_ARE_EQUAL: string = '';

/** The types that are compared by length and index. */
export const ARRAY_TYPES: {[type: string]: boolean} = {
  'Array': true,
  'BigInt64Array': true,
  'BigUint64Array': true,
  'Float32Array': true,
  'Float64Array': true,
  'Int16Array': true,
  'Int32Array': true,
  'Int8Array': true,
  'Uint16Array': true,
  'Uint32Array': true,
  'Uint8Array': true,
  'Uint8ClampedArray': true,
};

type Predicate = (type: string, expected: any, actual: any) => string | null;
type Task = () => void;

const INDEX = /^(0|[1-9]\d*)$/;
const ERROR_FIELDS = ['name', 'message', 'cause'];

const join = (path: string, key: unknown): string => (path ? `${path}.` : '') + String(key);
const isReference = (value: unknown): boolean => Object(value) === value;
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** The built-in whose contents `for…in` cannot see, if `value` is one or extends one. */
function hiddenKind(value: any): string {
  if (value instanceof Error) return 'Error';
  if (value instanceof Map) return 'Map';
  if (value instanceof Set) return 'Set';
  return (
    /^(Error|Map|Set|Date|RegExp|DataView|(Shared)?ArrayBuffer)$/.exec(tagOf(value))?.[0] ?? ''
  );
}

/** Whether two values of one type are equal, or undefined if that depends on their members. */
function equalAsWholes(type: string, expected: any, actual: any): boolean | undefined {
  if (/^(String|Number|Bigint|Boolean|Symbol)$/.test(type)) return expected == actual;
  if (type === 'Date') return expected.getTime() === actual.getTime();
  if (/^(RegExp|Function|Trusted(HTML|Script|ScriptURL))$/.test(type))
    return expected.toString() === actual.toString();
  return undefined;
}

const bytesOf = (data: any): Uint8Array =>
  ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);

/** One comparison. It keeps its own stack, so depth is no limit. */
class Comparison {
  readonly found: string[] = [];
  /** Whether all that was found is about the two roots themselves. */
  isAtRoot = false;
  private readonly predicate: Predicate | null;
  /** The pairs on the way down from the roots, in each direction. */
  private readonly above: Array<Map<unknown, unknown>>;

  constructor(predicate: Predicate | null, above: Array<Map<unknown, unknown>>) {
    this.predicate = predicate;
    this.above = above;
  }

  run(expected: unknown, actual: unknown, stopsAtFirst: boolean): void {
    const tasks: Task[] = [];
    const enter = (left: unknown, right: unknown, path: string): void => {
      const [lefts, rights] = this.above;
      if (stopsAtFirst && this.found.length) return;
      if (lefts.has(left) || rights.has(right)) {
        if (!lefts.has(left) || lefts.get(left) !== right)
          this.found.push(`Asymmetric cycle detected at ${path}`);
        return;
      }
      if (left === right) return;
      const steps: Task[] = [];
      lefts.set(left, right);
      rights.set(right, left);
      tasks.push(() => {
        lefts.delete(left);
        rights.delete(right);
      });
      this.compare(left, right, path, new Plan(steps, enter, this.found));
      while (steps.length) tasks.push(steps.pop()!);
    };
    enter(expected, actual, '');
    while (tasks.length) tasks.pop()!();
  }

  private differ(path: string, how: string): void {
    this.isAtRoot = !path;
    this.found.push(path ? `${path}: ${how}` : how);
  }

  private compare(left: any, right: any, path: string, plan: Plan): void {
    const type = typeName(left);
    if (type !== typeName(right)) return this.differ(path, describeMismatch(left, right));
    if (typeof left === 'object' && this.usedComparator(left, right, path)) return;
    const kind = isReference(left) ? hiddenKind(left) : '';
    const isBytes = /Buffer|View/.test(kind) && kind === hiddenKind(right);
    const [one, other] = isBytes ? [bytesOf(left), bytesOf(right)] : [left, right];

    const verdict = this.predicate ? this.predicate(type, one, other) : null;
    if (verdict) return this.differ(path, verdict);
    if (verdict === EQUALITY_PREDICATE_VARS_ARE_EQUAL) return;
    const isEqual = equalAsWholes(type, one, other);
    if (isEqual) return;
    if (isEqual === false || kind !== hiddenKind(right) || differInside(kind, one, other))
      return this.differ(path, describeMismatch(left, right));

    const name = path || type;
    if (isBytes || ARRAY_TYPES[type] === true) plan.arrays(one, other, path, name);
    else if (kind === 'Map' || kind === 'Set') this.planEntries(one, other, path, name, plan);
    else if (one['__iterator__']) plan.iterables(one, other, path, name);
    else plan.properties(one, other, path, name, false);
    if (kind === 'Error') plan.errors(one, other, path);
  }

  private usedComparator(left: any, right: any, path: string): boolean {
    const compareParts = (one: unknown, other: unknown) => {
      const how = findDifferences(one, other);
      return how ? (path && `${path}: `) + how : undefined;
    };
    try {
      const comparator = comparatorFor(left, right);
      const how = comparator?.(left, right, compareParts);
      if (how != null) this.differ(path, how);
      return !!comparator;
    } catch (error) {
      console.error(`Error in custom comparator: ${error}`);
      return false;
    }
  }

  private areEqual(left: unknown, right: unknown): boolean {
    const trial = new Comparison(this.predicate, this.above);
    trial.run(left, right, true);
    return !trial.found.length;
  }

  /** A key that the other side lacks may still have an equal there, if it is an object. */
  private planEntries(left: any, right: any, path: string, name: string, plan: Plan): void {
    const isMap = typeof left.get === 'function';
    const spare: unknown[] = Array.from(right.keys()).filter((key) => !left.has(key));
    left.forEach((value: unknown, key: unknown) => {
      if (right.has(key)) {
        if (isMap) plan.pair(value, right.get(key), join(path, labelOf(key)));
        return;
      }
      const isTwin = (other: unknown) =>
        this.areEqual(key, other) && (!isMap || this.areEqual(value, right.get(other)));
      const at = isReference(key) ? spare.findIndex(isTwin) : -1;
      if (at >= 0) spare.splice(at, 1);
      else plan.report(`${labelOf(key)} not present in actual ${name}`);
    });
    for (const key of spare) plan.report(`${labelOf(key)} not present in expected ${name}`);
  }
}

function labelOf(key: unknown): string {
  try {
    return String(key);
  } catch {
    return '[object Object]';
  }
}

/** Finds what the type's name hides: the value of a subclass of a built-in, or an async function's text. */
function differInside(kind: string, left: any, right: any): boolean {
  if (kind === 'Date') return left.getTime() !== right.getTime();
  return (kind === 'RegExp' || typeof left === 'function') && String(left) !== String(right);
}

/** Lists, in order, what is left to do for the members of one pair. */
class Plan {
  private readonly steps: Task[];
  private readonly enter: (left: unknown, right: unknown, path: string) => void;
  private readonly found: string[];

  constructor(
    steps: Task[],
    enter: (left: unknown, right: unknown, path: string) => void,
    found: string[],
  ) {
    this.steps = steps;
    this.enter = enter;
    this.found = found;
  }

  report(difference: string): void {
    this.steps.push(() => void this.found.push(difference));
  }

  pair(left: unknown, right: unknown, path: string): void {
    if (left !== right || isReference(left)) this.steps.push(() => this.enter(left, right, path));
  }

  properties(left: any, right: any, path: string, name: string, isArray: boolean): void {
    for (const key in left) {
      if (isArray && INDEX.test(key)) continue;
      if (key in right)
        this.pair(left[key], right[key], isArray ? `${path}[${key}]` : join(path, key));
      else this.report(`property ${key} not present in actual ${name}`);
    }
    for (const key in right) {
      if (isArray && INDEX.test(key)) continue;
      if (!(key in left)) this.report(`property ${key} not present in expected ${name}`);
      // `constructor` and `toString` are in every object, though `for…in` passes over them.
      else if (key in Object.prototype && left[key] === (Object.prototype as typeof left)[key])
        this.pair(left[key], right[key], join(path, key));
    }
  }

  arrays(left: ArrayLike<unknown>, right: ArrayLike<unknown>, path: string, name: string): void {
    if (left.length !== right.length) {
      const how = `Expected ${left.length}-element array but got a ${right.length}-element array`;
      return this.report((path && `${path}: `) + how);
    }
    this.properties(left, right, path, name, true);
    for (let at = 0; at < left.length; at++) this.pair(left[at], right[at], `${path}[${at}]`);
  }

  errors(left: any, right: any, path: string): void {
    for (const key of ERROR_FIELDS) {
      if (!Object.prototype.propertyIsEnumerable.call(left, key))
        this.pair(left[key], right[key], join(path, key));
    }
  }

  /** For the collections of `goog.structs`. */
  iterables(left: any, right: any, path: string, name: string): void {
    if (typeof left.equals === 'function') {
      if (!left.equals(right)) this.report(`equals() returned false for ${name}`);
    } else if (left['map_']) {
      this.pair(left['map_'], right['map_'], join(path, 'map_'));
    } else {
      this.report(
        `unable to check ${name} for equality: it has an iterator we do not know how to handle. please add an equals method`,
      );
    }
  }
}

/**
 * Says how two values differ, with the path to each difference, or gives null if they do not.
 * `predicate` is asked first about each pair of one type.
 */
export function findDifferences(
  expected: unknown,
  actual: unknown,
  predicate?: ((type: string, expected: any, actual: any) => string | null) | null,
): string | null {
  const comparison = new Comparison(predicate ?? null, [new Map(), new Map()]);
  comparison.run(expected, actual, false);
  const {found, isAtRoot} = comparison;
  if (!found.length) return null;
  return isAtRoot ? found[0] : [describeMismatch(expected, actual)].concat(found).join('\n   ');
}
