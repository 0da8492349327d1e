/**
 * @fileoverview The storage of Internet Explorer 8 and older, which no browser of today has.
 * @provide goog.storage.mechanism.IEUserData = IEUserData
 */

import type {GoogIterator} from '../../iter/_iterator.js';
import {IterableMechanism} from './iterablemechanism.js';

function unavailable(): any {
  throw new TypeError('This browser has no userData storage: ask isAvailable() first.');
}

/** Never available. Every use of it but `isAvailable` throws. */
export class IEUserData extends IterableMechanism {
  /** How the characters of a key were escaped. */
  static readonly ENCODE_MAP: {[character: string]: string} = {
    '%': '.',
    '!': '.21',
    "'": '.27',
    '(': '.28',
    ')': '.29',
    '*': '.2A',
    '.': '.2E',
    '~': '.7E',
  };

  constructor(storageKey: string, elementId?: string) {
    super();
  }

  /** False. */
  isAvailable(): boolean {
    return false;
  }

  override set(key: string, value: string): void {
    unavailable();
  }

  override get(key: string): string | null {
    return unavailable();
  }

  override remove(key: string): void {
    unavailable();
  }

  override __iterator__(wantsKeys?: boolean): GoogIterator<any> {
    return unavailable();
  }
}
