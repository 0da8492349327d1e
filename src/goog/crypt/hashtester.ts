/**
 * @fileoverview Checks the contract of `goog.crypt.Hash` on a subclass, and times one.
 * @provide goog.crypt.hashTester
 */

import {createDom} from '../dom/dom.js';
import {assertElementsEquals, assertObjectNotEquals} from '../testing/asserts.js';
import {PerformanceTable} from '../testing/performancetable.js';
import {byteArrayToString} from './crypt.js';
import type {Hash} from './hash.js';

const TIMED_BYTES = 1 << 20;

const sample = (length: number): number[] =>
  Array.from({length}, (_byte, at) => (at * 151 + 7) % 256);

function digestOf(hash: Hash, ...parts: Array<number[] | string>): number[] {
  hash.reset();
  for (const part of parts) hash.update(part);
  return hash.digest();
}

/** The digest must depend on the bytes alone: not on their form, on how they are split, or on what came before `reset`. */
export function runBasicTests(hash: Hash): void {
  const bytes = sample(6);
  const whole = digestOf(hash, bytes);
  assertElementsEquals('After reset', whole, digestOf(hash, bytes));
  hash.reset();
  hash.update([1, 2]);
  assertElementsEquals('After reset, with input left over', whole, digestOf(hash, bytes));
  assertElementsEquals('In parts', whole, digestOf(hash, bytes.slice(0, 2), [], bytes.slice(2)));
  assertElementsEquals('As a string', whole, digestOf(hash, byteArrayToString(bytes), ''));
  const longer = [...bytes, 9, 9];
  for (const input of [longer, byteArrayToString(longer)]) {
    hash.reset();
    hash.update(input, 0);
    hash.update(input, bytes.length);
    assertElementsEquals('With a length', whole, hash.digest());
  }
  for (const other of [[], longer, bytes.slice().reverse()])
    assertObjectNotEquals('Of other bytes', whole, digestOf(hash, other));
}

/** A message of several blocks must have one digest, however it is split around their ends. */
export function runBlockTests(hash: Hash, blockBytes: number): void {
  const bytes = sample(blockBytes * 4 + 3);
  const whole = digestOf(hash, bytes);
  for (const size of [1, blockBytes - 1, blockBytes, blockBytes + 1, blockBytes * 2 + 1]) {
    const parts: number[][] = [];
    for (let at = 0; size > 0 && at < bytes.length; at += size)
      parts.push(bytes.slice(at, at + size));
    if (!parts.length) continue;
    assertElementsEquals(`In arrays of ${size}`, whole, digestOf(hash, ...parts));
    const strings = parts.map((part) => byteArrayToString(part));
    assertElementsEquals(`In strings of ${size}`, whole, digestOf(hash, ...strings));
  }
}

/** Adds a table to the page, of how long a mebibyte takes in updates of several sizes. */
export function runPerfTests(create: () => Hash, name: string): void {
  const place = createDom('div');
  document.body.appendChild(createDom('div', null, createDom('h2', null, name), place));
  const table = new PerformanceTable(place);
  for (const size of [1 << 5, 1 << 12, TIMED_BYTES]) {
    const bytes = sample(size);
    for (const input of [bytes, byteArrayToString(bytes)]) {
      const form = typeof input === 'string' ? 'strings' : 'arrays';
      table.run(() => {
        const hash = create();
        for (let done = 0; done < TIMED_BYTES; done += size) hash.update(input);
        hash.digest();
      }, `${name}: ${form} of ${size} bytes`);
    }
  }
}
