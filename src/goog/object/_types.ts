/** @fileoverview Types that the object functions share. */

/** An object as a map. `object` admits interfaces, and each use tells Closure the type of the values. */
export type Dictionary<V> = {[key: string]: V} | object | null;

/** An object whose entries are being read or written. */
export type Entries<V = unknown> = {[key: string]: V};

/** A function of a value, its key and the whole, called with `this` set to `S`. */
export type Visitor<V, S, R> = (this: S, value: V, key: any, whole: any) => R;
