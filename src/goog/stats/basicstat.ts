/**
 * @fileoverview The sum and extremes of recent amounts.
 * @provide goog.stats.BasicStat = BasicStat
 */

import {assert} from '../asserts/asserts.js';
import * as log from '../log/log.js';

const SLOT_COUNT = 50;

/** The amounts of one stretch of time, which stops just before `end`. */
interface Slot {
  end: number;
  sum: number;
  least: number;
  most: number;
}

/** A window that slides in fiftieths of its length. If the clock goes back, it forgets everything. */
export class BasicStat {
  private readonly windowLength: number;
  private readonly slotLength: number;
  private slots: Slot[] = [];

  /** `interval` is in milliseconds, and must be over 50. */
  constructor(interval: number) {
    assert(interval > SLOT_COUNT, 'The interval must be over 50 ms, but is %s', interval);
    this.windowLength = interval;
    this.slotLength = Math.floor(interval / SLOT_COUNT);
  }

  /** The length of the window. */
  getInterval(): number {
    return this.windowLength;
  }

  /** Records an amount, by default at the present time. */
  incBy(amount: number, time?: number): void {
    const end = this.moveTo(time);
    const slot = this.slots[this.slots.length - 1];
    if (slot?.end === end) {
      slot.sum += amount;
      slot.least = Math.min(slot.least, amount);
      slot.most = Math.max(slot.most, amount);
    } else if (this.slots.push({end, sum: amount, least: amount, most: amount}) > SLOT_COUNT) {
      this.slots.shift();
    }
  }

  /** The sum of the amounts in the window. */
  get(time?: number): number {
    return this.slotsAt(time).reduceRight((sum, slot) => sum + slot.sum, 0);
  }

  /** The largest amount in the window, or `Number.MIN_VALUE` if there is none. */
  getMax(time?: number): number {
    const slots = this.slotsAt(time);
    return slots.length
      ? slots.reduce((most, slot) => Math.max(most, slot.most), -Infinity)
      : Number.MIN_VALUE;
  }

  /** The smallest amount in the window, or `Number.MAX_VALUE` if there is none. */
  getMin(time?: number): number {
    return this.slotsAt(time).reduce(
      (least, slot) => Math.min(least, slot.least),
      Number.MAX_VALUE,
    );
  }

  private slotsAt(time?: number): Slot[] {
    const start = this.moveTo(time) - this.windowLength;
    return this.slots.filter((slot) => slot.end > start);
  }

  /** Gives the end of the slot that `time` is in. */
  private moveTo(time?: number): number {
    const end = (Math.floor((time ?? Date.now()) / this.slotLength) + 1) * this.slotLength;
    if (this.slots.length && end < this.slots[this.slots.length - 1].end) {
      log.warning(
        log.getLogger('goog.stats.BasicStat'),
        'The clock went back, so the amounts are dropped.',
      );
      this.slots = [];
    }
    return end;
  }
}
