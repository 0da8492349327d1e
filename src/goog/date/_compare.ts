/** @fileoverview Comparisons that take both native dates and ours. */

import {now} from '../../base/base.js';
import type {DateLike} from './_date.js';

/** Tells whether `date` is on the same day as `other`, by default today. */
export function isSameDay(date: DateLike, other?: DateLike | null): boolean {
  const reference = other || new Date(now());
  return date.getDate() === reference.getDate() && isSameMonth(date, reference);
}

/** Tells whether `date` is in the same month of the same year as `other`, by default today. */
export function isSameMonth(date: DateLike, other?: DateLike | null): boolean {
  const reference = other || new Date(now());
  return date.getMonth() === reference.getMonth() && isSameYear(date, reference);
}

/** Tells whether `date` is in the same year as `other`, by default today. */
export function isSameYear(date: DateLike, other?: DateLike | null): boolean {
  return date.getFullYear() === (other || new Date(now())).getFullYear();
}

/** The earlier of two dates; `second` if they are equal. */
export function min<T, S>(first: T, second: S): T | S {
  return (first as T | S) < second ? first : second;
}

/** The later of two dates; `second` if they are equal. */
export function max<T, S>(first: T, second: S): T | S {
  return (first as T | S) > second ? first : second;
}
