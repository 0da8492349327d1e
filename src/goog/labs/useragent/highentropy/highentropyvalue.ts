/**
 * @fileoverview Client hints that the browser only gives when asked, and asynchronously.
 * @provide goog.labs.userAgent.highEntropy.highEntropyValue
 */

import {compareVersions} from '../../../string/internal.js';
import {getUserAgentData} from '../util.js';

/** A value that has to be loaded before it can be read. */
export interface AsyncValue<T> {
  /** Gives the value, or undefined until it has loaded. */
  getIfLoaded(): T | undefined;
  /** Loads the value. */
  load(): Promise<T>;
}

/** One result of `navigator.userAgentData.getHighEntropyValues`, which is asked once. */
export class HighEntropyValue<T> implements AsyncValue<T> {
  /** The result, once it has come. */
  protected value_: T | undefined = undefined;
  private readonly hint: string;
  private request: Promise<T> | undefined = undefined;
  private isWaiting = false;

  constructor(hint: string) {
    this.hint = hint;
  }

  /** Gives the value, or undefined until it has loaded and where there are no client hints. */
  getIfLoaded(): T | undefined {
    return getUserAgentData() ? this.value_ : undefined;
  }

  /** Loads the value. It is undefined where there are no client hints. */
  async load(): Promise<T> {
    return getUserAgentData() ? (this.request ??= this.ask()) : (undefined as any);
  }

  private async ask(): Promise<T> {
    this.isWaiting = true;
    try {
      const values = await getUserAgentData().getHighEntropyValues([this.hint]);
      return (this.value_ = values[this.hint]);
    } finally {
      this.isWaiting = false;
    }
  }

  /** Forgets the value. Throws while it is loading. */
  resetForTesting(): void {
    if (this.isWaiting) throw new Error('Unsafe call to resetForTesting');
    this.value_ = this.request = undefined;
  }
}

/** A dotted version number. */
export class Version {
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** Gives the version as it was written. To compare it, use `isAtLeast`. */
  toVersionStringForLogging(): string {
    return this.text;
  }

  /** Tells whether this is `version` or a later one. */
  isAtLeast(version: string): boolean {
    return compareVersions(this.text, version) >= 0;
  }
}
