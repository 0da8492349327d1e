/**
 * @fileoverview A map from strings that can be searched by prefix.
 * @provide goog.structs.Trie = Trie
 */

import {walk} from './_walk.js';
import {getKeys, getValues} from './structs.js';

/** The keys that share a prefix. No member of `Object.prototype` has a name of one character. */
class Fork {
  /** The last character of the prefix. */
  readonly character: string;
  readonly branches: {[character: string]: Fork} = {};
  branchCount = 0;
  value: any = undefined;

  constructor(character: string) {
    this.character = character;
  }
}

function addBranch(fork: Fork, character: string): Fork {
  fork.branchCount++;
  return (fork.branches[character] = new Fork(character));
}

function isBare(fork: Fork): boolean {
  return fork.value === undefined && !fork.branchCount;
}

/** A prefix tree. A value of undefined counts as no entry. */
export class Trie<V> {
  private root = new Fork('');

  /** Starts with the entries of a trie or an object. */
  constructor(source?: Trie<V> | {[key: string]: V} | null) {
    if (source) this.setAll(source);
  }

  /** Stores `value` under `key`. */
  set(key: string, value: V): void {
    this.grow(key).value = value;
  }

  /** Like `set`, but throws if the key is there already. */
  add(key: string, value: V): void {
    const fork = this.grow(key);
    if (fork.value !== undefined)
      throw new Error(`The collection already contains the key "${key}"`);
    fork.value = value;
  }

  /** Stores the entries of a trie or an object. */
  setAll(source: Trie<V> | {[key: string]: V}): void {
    const values = getValues(source);
    getKeys(source)!.forEach((key, at) => this.set(key, values[at]));
  }

  /** The value under `key`. */
  get(key: string): V | undefined {
    return this.find(key)?.value;
  }

  /**
   * The values of the keys that `text` has at `start`, under the index of each key's last character.
   * @closure return {!Object<V>}
   */
  getKeyAndPrefixes(text: string, start?: number | null): {[index: string]: V} {
    const matches: any = {};
    const first = start || 0;
    let fork: Fork | undefined = this.root;
    for (let end = first; fork; fork = fork.branches[text.charAt(end++)]) {
      if (fork.value !== undefined) matches[Math.max(first, end - 1)] = fork.value;
    }
    return matches;
  }

  /** The keys, or only those that start with `prefix`. */
  getKeys(prefix?: string): string[] {
    const keys: string[] = [];
    this.visit(prefix || '', (value, key) => keys.push(key));
    return keys;
  }

  /** The values, in the order of `getKeys`. */
  getValues(): V[] {
    const values: V[] = [];
    this.visit('', (value) => values.push(value));
    return values;
  }

  /** Tells whether there is an entry for `key`. */
  containsKey(key: string): boolean {
    return this.get(key) !== undefined;
  }

  /** Tells whether some key starts with `prefix`. */
  containsPrefix(prefix: string): boolean {
    return prefix ? !!this.find(prefix) : !this.isEmpty();
  }

  /** Tells whether some value is `===` to `value`. */
  containsValue(value: V): boolean {
    return this.getValues().indexOf(value) >= 0;
  }

  /** Removes `key`, and gives its value. Throws if it is not even the prefix of a key. */
  remove(key: string): V {
    const path = [this.root];
    for (let at = 0; at < key.length; at++) {
      if (!(path[at + 1] = path[at].branches[key[at]]))
        throw new Error(`The collection does not have the key "${key}"`);
    }
    const {value} = path[key.length];
    path[key.length].value = undefined;
    for (let at = key.length; at && isBare(path[at]); at--) {
      delete path[at - 1].branches[key[at - 1]];
      path[at - 1].branchCount--;
    }
    return value;
  }

  /** Removes all entries. */
  clear(): void {
    this.root = new Fork('');
  }

  /** A copy with the same values. */
  clone(): Trie<V> {
    return new Trie(this);
  }

  /** The number of entries, which it has to count. */
  getCount(): number {
    return this.getValues().length;
  }

  /** Tells whether there are no entries. */
  isEmpty(): boolean {
    return isBare(this.root);
  }

  private find(prefix: string): Fork | undefined {
    let fork = this.root;
    for (let at = 0; fork && at < prefix.length; at++) fork = fork.branches[prefix[at]];
    return fork;
  }

  private grow(key: string): Fork {
    let fork = this.root;
    for (let at = 0; at < key.length; at++)
      fork = fork.branches[key[at]] || addBranch(fork, key[at]);
    return fork;
  }

  private visit(prefix: string, onEntry: (value: V, key: string) => unknown): void {
    const top = this.find(prefix);
    if (!top) return;
    walk(
      top,
      (fork) => Object.values(fork.branches),
      (fork, parentKey) => {
        const key = fork === top ? prefix : parentKey + fork.character;
        if (fork.value !== undefined) onEntry(fork.value, key);
        return key;
      },
    );
  }
}
