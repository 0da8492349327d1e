/**
 * @fileoverview Random JSON values, for testing parsers.
 * @provide goog.labs.testing.JsonFuzzing = JsonFuzzing
 */

import {getRandomString} from '../../string/string.js';
import {PseudoRandom} from '../../testing/pseudorandom.js';

/** The outermost array is shorter than `jsonSize`, and inner arrays and objects than `arraySize` and `numFields`. */
export type Options = {jsonSize: number; numFields: number; arraySize: number; maxDepth: number};

/** A source of arrays whose shape and numbers follow from a seed. Their strings do not. */
export class JsonFuzzing {
  private readonly limits: Options;
  private readonly dice: PseudoRandom;

  constructor(options?: Options, seed?: number) {
    this.limits = options ?? {jsonSize: 10, numFields: 5, arraySize: 5, maxDepth: 5};
    this.dice = new PseudoRandom(seed);
  }

  /** An array of objects and arrays. */
  newArray(): any[] {
    const length = this.nextInt(1, this.limits.jsonSize);
    return Array.from({length}, () => this.container(this.flip(), 0));
  }

  /** A whole number from `min` up to, but not including, `max`. */
  nextInt(min: number, max: number): number {
    return min + Math.floor((max - min) * this.dice.random());
  }

  private flip(): boolean {
    return this.dice.random() < 0.5;
  }

  /** Each container among the members gets less room than the one before, which keeps values small. */
  private container(isObject: boolean, depth: number): object {
    const {maxDepth, numFields, arraySize} = this.limits;
    const length = depth > maxDepth ? 0 : this.nextInt(0, isObject ? numFields : arraySize);
    const members = Array.from({length}, (): unknown => {
      const tenths = Math.floor(this.dice.random() * 10);
      return tenths < 6 ? this.container(tenths < 5, depth++) : this.scalar(tenths);
    });
    return isObject ? Object.fromEntries(members.map((one, at) => [`f${at}`, one])) : members;
  }

  private scalar(tenths: number): unknown {
    if (tenths === 6) return getRandomString();
    if (tenths > 7) return tenths === 8 ? this.flip() : null;
    const size = this.dice.random() * (this.flip() ? 1000 : 1);
    return (this.flip() ? Math.floor(size) : size) * (this.flip() ? -1 : 1);
  }
}
