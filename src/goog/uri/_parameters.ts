/** @fileoverview Reading and editing the query of a URI string. Keys are given encoded, and values are not. */

import {assert, assertString} from '../asserts/asserts.js';
import {hasOwn} from '../object/_own.js';
import {getRandomString} from '../string/string.js';
import {fragmentStart} from './_components.js';
import {escapeParameter, unescapeParameter} from './_escapes.js';

/** A parameter's value. An array repeats the key, null and undefined leave it out, and `''` leaves out the `=`. */
export type QueryValue = unknown;

/** Keys and values, alternating. */
export type QueryArray = unknown[];

/** Keys that the library itself uses. */
export enum StandardQueryParam {
  /** Holds a random value, to get past caches. */
  RANDOM = 'zx',
}

/** Where the next `mark` is, or else the length. */
function endOf(text: string, mark: string, start: number): number {
  const at = text.indexOf(mark, start);
  return at < 0 ? text.length : at;
}

/** Calls `visit` with the key and the value of each parameter, both as they are written. */
export function forEachPair(query: string, visit: (key: string, value: string) => unknown): void {
  if (!query) return;
  // The search for `=` is not repeated before its last result, so that the time is linear.
  for (let start = 0, equals = -1, end; start <= query.length; start = end + 1) {
    end = endOf(query, '&', start);
    if (equals < start) equals = endOf(query, '=', start);
    visit(query.slice(start, equals < end ? equals : end), query.slice(equals + 1, end));
  }
}

/** Calls `visit` with the encoded key and the decoded value of each parameter of `query`. */
export function parseQueryData(query: string, visit: (key: string, value: string) => any): void {
  forEachPair(query, (key, value) => visit(key, unescapeParameter(value)));
}

function endOfPair(text: string, start: number, limit: number): number {
  const at = text.indexOf('&', start);
  return at < 0 || at > limit ? limit : at;
}

/** Where the `?` is, or else `end`, which is where the query ends. */
function queryStart(uri: string, end: number): number {
  const at = uri.indexOf('?');
  return at < 0 || at > end ? end : at;
}

/** The start of the first pair with `key`, after the separator at `from` and before `end`, or -1. */
function findPair(uri: string, key: string, from: number, end: number): number {
  for (let at = from; (at = uri.indexOf(key, at + 1)) >= 0 && at < end;) {
    const after = at + key.length;
    const startsPair = at === from + 1 || uri[at - 1] === '&';
    if (startsPair && (after === end || uri[after] === '=' || uri[after] === '&')) return at;
  }
  return -1;
}

const joinPairs = (query: string, more: string): string =>
  query && more ? `${query}&${more}` : query || more;

/** Adds the pairs for one key. */
function addPairs(pairs: string[], key: unknown, value: unknown): void {
  assertString(key);
  if (Array.isArray(value))
    for (let at = 0; at < value.length; at++) addPairs(pairs, key, String(value[at]));
  else if (value != null) pairs.push(value === '' ? `${key}` : `${key}=${escapeParameter(value)}`);
}

/** The query for a list of alternating keys and values, from index `start`. */
export function buildQueryData(keysAndValues: ArrayLike<unknown>, start?: number): string {
  let at = start || 0;
  assert(
    at > keysAndValues.length || (keysAndValues.length - at) % 2 === 0,
    'goog.uri.utils: Key/value lists must be even in length.',
  );
  const pairs: string[] = [];
  for (; at < keysAndValues.length; at += 2)
    addPairs(pairs, keysAndValues[at], keysAndValues[at + 1]);
  return pairs.join('&');
}

/** The query for the properties of `map`. */
export function buildQueryDataFromMap(map: {[key: string]: unknown}): string {
  const pairs: string[] = [];
  for (const key in map) addPairs(pairs, key, map[key]);
  return pairs.join('&');
}

/** `uri` with its query passed through `edit`. An empty result has no `?`. */
function editQuery(uri: string, edit: (query: string) => string): string {
  const end = fragmentStart(uri);
  const start = queryStart(uri, end);
  const query = edit(uri.slice(start + 1, end));
  return uri.slice(0, start) + (query && `?${query}`) + uri.slice(end);
}

function appendQuery(uri: string, more: string): string {
  return more ? editQuery(uri, (query) => joinPairs(query, more)) : uri;
}

/** Appends alternating keys and values, given as arguments or as one array. */
export function appendParams(uri: string, ...keysAndValues: unknown[]): string {
  return appendQuery(
    uri,
    buildQueryData(keysAndValues.length === 1 ? (keysAndValues[0] as unknown[]) : keysAndValues),
  );
}

/** Appends the properties of `map`. */
export function appendParamsFromMap(uri: string, map: {[key: string]: unknown}): string {
  return appendQuery(uri, buildQueryDataFromMap(map));
}

const pairOf = (key: string, value: unknown): string =>
  value == null ? `${key}` : `${key}=${escapeParameter(value)}`;

/** Appends one parameter. With a null or undefined value, only its key. */
export function appendParam(uri: string, key: string, value?: unknown): string {
  return appendQuery(uri, pairOf(key, value));
}

/** Tells whether the query has `key`, with a value or not. */
export function hasParam(uri: string, key: string): boolean {
  const end = fragmentStart(uri);
  return findPair(uri, key, queryStart(uri, end), end) >= 0;
}

/** The first value of `key`, or null. */
export function getParamValue(uri: string, key: string): string | null {
  const end = fragmentStart(uri);
  const at = findPair(uri, key, queryStart(uri, end), end);
  return at < 0 ? null : unescapeParameter(uri.slice(at + key.length + 1, endOfPair(uri, at, end)));
}

/** All the values of `key`. */
export function getParamValues(uri: string, key: string): string[] {
  const values: string[] = [];
  const end = fragmentStart(uri);
  for (let from = queryStart(uri, end), at; (at = findPair(uri, key, from, end)) >= 0;) {
    from = endOfPair(uri, at, end);
    values.push(unescapeParameter(uri.slice(at + key.length + 1, from)));
  }
  return values;
}

/** `query` without the pairs for `key`, and without a last `&`. */
function withoutKey(query: string, key: string): string {
  let kept = '';
  let from = -1;
  for (
    let at;
    (at = findPair(query, key, from, query.length)) >= 0;
    from = endOfPair(query, at, query.length)
  ) {
    kept += query.slice(from + 1, at);
  }
  kept += query.slice(from + 1);
  return kept[kept.length - 1] === '&' ? kept.slice(0, -1) : kept;
}

/** `uri` without any value for `key`. */
export function removeParam(uri: string, key: string): string {
  return editQuery(uri, (query) => withoutKey(query, key));
}

/** `uri` with `value` as the only value of `key`, at the end of the query. */
export function setParam(uri: string, key: string, value: unknown): string {
  return editQuery(uri, (query) => joinPairs(withoutKey(query, key), pairOf(key, value)));
}

/** `uri` with the properties of `map` in place of any parameters with their keys. */
export function setParamsFromMap(uri: string, map: {[key: string]: unknown}): string {
  return editQuery(uri, (query) => {
    const kept = query.split('&').filter((pair) => !hasOwn(map, pair.split('=', 1)[0]));
    return joinPairs(kept.join('&'), buildQueryDataFromMap(map));
  });
}

/** `uri` with a random parameter, so that no cache has it. */
export function makeUnique(uri: string): string {
  return setParam(uri, StandardQueryParam.RANDOM, getRandomString());
}
