/**
 * @fileoverview Keeps any JSON value in a mechanism, which itself holds only strings.
 * @provide goog.storage.Storage = Storage
 */

import {serialize} from '../json/json.js';
import {ErrorCode} from './errorcode.js';
import type {Mechanism} from './mechanism/mechanism.js';

/** Values by key. */
class JsonStorage {
  /** Where the JSON goes. */
  protected mechanism: Mechanism | null;

  constructor(mechanism: Mechanism) {
    this.mechanism = mechanism;
  }

  /** Stores `value`, or removes the key if that is undefined. */
  set(key: string, value: unknown): void {
    if (value === undefined) this.mechanism!.remove(key);
    else this.mechanism!.set(key, serialize(value));
  }

  /** The value; undefined if there is none or the mechanism fails. Throws `INVALID_VALUE` on what is not JSON. */
  get(key: string): unknown {
    let text: string | null = null;
    try {
      text = this.mechanism!.get(key);
      return text === null ? undefined : JSON.parse(text);
    } catch {
      if (text === null) return undefined;
      throw ErrorCode.INVALID_VALUE;
    }
  }

  /** Removes the key. */
  remove(key: string): void {
    this.mechanism!.remove(key);
  }
}

export {JsonStorage as Storage};
