/**
 * @fileoverview What JSON can hold.
 * @provide goog.json.Jsonable = Jsonable
 */

/** Only the outermost level is checked. */
export type Jsonable =
  | boolean
  | number
  | string
  | null
  | {[key: string]: boolean | number | string | object | null}
  | Array<boolean | number | string | object | null>;
