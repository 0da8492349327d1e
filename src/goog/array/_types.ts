/** @fileoverview Types that the array functions share. Null is allowed wherever Closure's annotations allowed it. */

/** An array or array-like that is only read. */
export type List<T> = ArrayLike<T> | null;

/** A list, or a string as a list of its characters. */
export type Sequence<T> = ArrayLike<T> | string | null;

/** A function of an element, its index and the whole, called with `this` set to `S`. */
export type Visitor<T, S, R> = ((this: S, element: T, index: number, whole: any) => R) | null;

/** Negative if `a` goes first, positive if `b` does, and else 0. */
export type Comparator<A, B = A> = ((a: A, b: B) => number) | null;
