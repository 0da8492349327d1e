/**
 * @fileoverview Reads and writes the parts of a 4×4 matrix, which is stored column by column.
 * @copied
 */

import type {AnyType} from './vec.js';

/** Sets every element, column by column. */
// prettier-ignore
export function setFromValues<T extends AnyType>(
  out: T,
  x0: number, y0: number, z0: number, w0: number,
  x1: number, y1: number, z1: number, w1: number,
  x2: number, y2: number, z2: number, w2: number,
  x3: number, y3: number, z3: number, w3: number,
): T {
  out[0] = x0; out[1] = y0; out[2] = z0; out[3] = w0;
  out[4] = x1; out[5] = y1; out[6] = z1; out[7] = w1;
  out[8] = x2; out[9] = y2; out[10] = z2; out[11] = w2;
  out[12] = x3; out[13] = y3; out[14] = z3; out[15] = w3;
  return out;
}

/** Copies `from` into `out`. */
export function setFromArray<T extends AnyType>(out: T, from: AnyType): T {
  // prettier-ignore
  return setFromValues(out,
    from[0], from[1], from[2], from[3],
    from[4], from[5], from[6], from[7],
    from[8], from[9], from[10], from[11],
    from[12], from[13], from[14], from[15]);
}

/** Sets every element to 0. */
export function makeZero<T extends AnyType>(out: T): T {
  return setFromValues(out, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
}

/** Makes the matrix that changes nothing. */
export function makeIdentity<T extends AnyType>(out: T): T {
  return setFromValues(out, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
}

/** One element. Rows and columns count from 0. */
export function getElement(m: AnyType, row: number, column: number): number {
  return m[column * 4 + row];
}

/** Sets one element. */
export function setElement<T extends AnyType>(m: T, row: number, column: number, value: number): T {
  m[column * 4 + row] = value;
  return m;
}

/** Sets the diagonal, and leaves the rest. */
export function setDiagonalValues<T extends AnyType>(
  m: T,
  x: number,
  y: number,
  z: number,
  w: number,
): T {
  m[0] = x;
  m[5] = y;
  m[10] = z;
  m[15] = w;
  return m;
}

/** Sets the diagonal to a vector, and leaves the rest. */
export function setDiagonal<T extends AnyType>(m: T, v: AnyType): T {
  return setDiagonalValues(m, v[0], v[1], v[2], v[3]);
}

/** Copies the diagonal into `out`, or the shorter one that lies `above` places over it; under it if negative. */
export function getDiagonal<T extends AnyType>(m: AnyType, out: T, above = 0): T {
  const first = above > 0 ? above * 4 : -above;
  for (let at = 0; at + Math.abs(above) < 4; at++) out[at] = m[first + at * 5];
  return out;
}

/** Sets one column. */
export function setColumnValues<T extends AnyType>(
  m: T,
  column: number,
  x: number,
  y: number,
  z: number,
  w: number,
): T {
  m[column * 4] = x;
  m[column * 4 + 1] = y;
  m[column * 4 + 2] = z;
  m[column * 4 + 3] = w;
  return m;
}

/** Sets one column to a vector. */
export function setColumn<T extends AnyType>(m: T, column: number, v: AnyType): T {
  return setColumnValues(m, column, v[0], v[1], v[2], v[3]);
}

/** Copies one column into `out`. */
export function getColumn<T extends AnyType>(m: AnyType, column: number, out: T): T {
  out[0] = m[column * 4];
  out[1] = m[column * 4 + 1];
  out[2] = m[column * 4 + 2];
  out[3] = m[column * 4 + 3];
  return out;
}

/** Sets each column to a vector. */
export function setColumns<T extends AnyType>(
  out: T,
  a: AnyType,
  b: AnyType,
  c: AnyType,
  d: AnyType,
): T {
  // prettier-ignore
  return setFromValues(out,
    a[0], a[1], a[2], a[3],
    b[0], b[1], b[2], b[3],
    c[0], c[1], c[2], c[3],
    d[0], d[1], d[2], d[3]);
}

/** Copies each column into a vector. */
export function getColumns(m: AnyType, a: AnyType, b: AnyType, c: AnyType, d: AnyType): void {
  getColumn(m, 0, a);
  getColumn(m, 1, b);
  getColumn(m, 2, c);
  getColumn(m, 3, d);
}

/** Sets one row. */
export function setRowValues<T extends AnyType>(
  m: T,
  row: number,
  x: number,
  y: number,
  z: number,
  w: number,
): T {
  m[row] = x;
  m[row + 4] = y;
  m[row + 8] = z;
  m[row + 12] = w;
  return m;
}

/** Sets one row to a vector. */
export function setRow<T extends AnyType>(m: T, row: number, v: AnyType): T {
  return setRowValues(m, row, v[0], v[1], v[2], v[3]);
}

/** Copies one row into `out`. */
export function getRow<T extends AnyType>(m: AnyType, row: number, out: T): T {
  out[0] = m[row];
  out[1] = m[row + 4];
  out[2] = m[row + 8];
  out[3] = m[row + 12];
  return out;
}

/** Sets each row to a vector. */
export function setRows<T extends AnyType>(
  out: T,
  a: AnyType,
  b: AnyType,
  c: AnyType,
  d: AnyType,
): T {
  // prettier-ignore
  return setFromValues(out,
    a[0], b[0], c[0], d[0],
    a[1], b[1], c[1], d[1],
    a[2], b[2], c[2], d[2],
    a[3], b[3], c[3], d[3]);
}

/** Copies each row into a vector. */
export function getRows(m: AnyType, a: AnyType, b: AnyType, c: AnyType, d: AnyType): void {
  getRow(m, 0, a);
  getRow(m, 1, b);
  getRow(m, 2, c);
  getRow(m, 3, d);
}

/** Swaps rows and columns. */
export function transpose<T extends AnyType>(m: AnyType, out: T): T {
  // prettier-ignore
  return setFromValues(out,
    m[0], m[4], m[8], m[12],
    m[1], m[5], m[9], m[13],
    m[2], m[6], m[10], m[14],
    m[3], m[7], m[11], m[15]);
}

/** Tells whether the arrays are equally long, with the same elements. */
// prettier-ignore
export function equals(a: AnyType, b: AnyType): boolean {
  return a.length === b.length &&
    a[0] == b[0] && a[1] == b[1] && a[2] == b[2] && a[3] == b[3] &&
    a[4] == b[4] && a[5] == b[5] && a[6] == b[6] && a[7] == b[7] &&
    a[8] == b[8] && a[9] == b[9] && a[10] == b[10] && a[11] == b[11] &&
    a[12] == b[12] && a[13] == b[13] && a[14] == b[14] && a[15] == b[15];
}
