/**
 * @fileoverview Reads and writes the parts of a 3×3 matrix, which is stored column by column.
 * @copied
 */

import type {AnyType} from './vec.js';

/** Sets every element, column by column. */
// prettier-ignore
export function setFromValues<T extends AnyType>(
  out: T,
  x0: number, y0: number, z0: number,
  x1: number, y1: number, z1: number,
  x2: number, y2: number, z2: number,
): T {
  out[0] = x0; out[1] = y0; out[2] = z0;
  out[3] = x1; out[4] = y1; out[5] = z1;
  out[6] = x2; out[7] = y2; out[8] = z2;
  return out;
}

/** Copies `from` into `out`. */
export function setFromArray<T extends AnyType>(out: T, from: AnyType): T {
  // prettier-ignore
  return setFromValues(out,
    from[0], from[1], from[2],
    from[3], from[4], from[5],
    from[6], from[7], from[8]);
}

/** Sets every element to 0. */
export function makeZero<T extends AnyType>(out: T): T {
  return setFromValues(out, 0, 0, 0, 0, 0, 0, 0, 0, 0);
}

/** Makes the matrix that changes nothing. */
export function makeIdentity<T extends AnyType>(out: T): T {
  return setFromValues(out, 1, 0, 0, 0, 1, 0, 0, 0, 1);
}

/** One element. Rows and columns count from 0. */
export function getElement(m: AnyType, row: number, column: number): number {
  return m[column * 3 + row];
}

/** Sets one element. */
export function setElement<T extends AnyType>(m: T, row: number, column: number, value: number): T {
  m[column * 3 + row] = value;
  return m;
}

/** Sets the diagonal, and leaves the rest. */
export function setDiagonalValues<T extends AnyType>(m: T, x: number, y: number, z: number): T {
  m[0] = x;
  m[4] = y;
  m[8] = z;
  return m;
}

/** Sets the diagonal to a vector, and leaves the rest. */
export function setDiagonal<T extends AnyType>(m: T, v: AnyType): T {
  return setDiagonalValues(m, v[0], v[1], v[2]);
}

/** Sets one column. */
export function setColumnValues<T extends AnyType>(
  m: T,
  column: number,
  x: number,
  y: number,
  z: number,
): T {
  m[column * 3] = x;
  m[column * 3 + 1] = y;
  m[column * 3 + 2] = z;
  return m;
}

/** Sets one column to a vector. */
export function setColumn<T extends AnyType>(m: T, column: number, v: AnyType): T {
  return setColumnValues(m, column, v[0], v[1], v[2]);
}

/** Copies one column into `out`. */
export function getColumn<T extends AnyType>(m: AnyType, column: number, out: T): T {
  out[0] = m[column * 3];
  out[1] = m[column * 3 + 1];
  out[2] = m[column * 3 + 2];
  return out;
}

/** Sets each column to a vector. */
export function setColumns<T extends AnyType>(out: T, a: AnyType, b: AnyType, c: AnyType): T {
  // prettier-ignore
  return setFromValues(out,
    a[0], a[1], a[2],
    b[0], b[1], b[2],
    c[0], c[1], c[2]);
}

/** Copies each column into a vector. */
export function getColumns(m: AnyType, a: AnyType, b: AnyType, c: AnyType): void {
  getColumn(m, 0, a);
  getColumn(m, 1, b);
  getColumn(m, 2, c);
}

/** Sets one row. */
export function setRowValues<T extends AnyType>(
  m: T,
  row: number,
  x: number,
  y: number,
  z: number,
): T {
  m[row] = x;
  m[row + 3] = y;
  m[row + 6] = z;
  return m;
}

/** Sets one row to a vector. */
export function setRow<T extends AnyType>(m: T, row: number, v: AnyType): T {
  return setRowValues(m, row, v[0], v[1], v[2]);
}

/** Copies one row into `out`. */
export function getRow<T extends AnyType>(m: AnyType, row: number, out: T): T {
  out[0] = m[row];
  out[1] = m[row + 3];
  out[2] = m[row + 6];
  return out;
}

/** Sets each row to a vector. */
export function setRows<T extends AnyType>(out: T, a: AnyType, b: AnyType, c: AnyType): T {
  // prettier-ignore
  return setFromValues(out,
    a[0], b[0], c[0],
    a[1], b[1], c[1],
    a[2], b[2], c[2]);
}

/** Copies each row into a vector. */
export function getRows(m: AnyType, a: AnyType, b: AnyType, c: AnyType): void {
  getRow(m, 0, a);
  getRow(m, 1, b);
  getRow(m, 2, c);
}

/** Swaps rows and columns. */
export function transpose<T extends AnyType>(m: AnyType, out: T): T {
  // prettier-ignore
  return setFromValues(out,
    m[0], m[3], m[6],
    m[1], m[4], m[7],
    m[2], m[5], m[8]);
}

/** Tells whether the arrays are equally long, with the same elements. */
// prettier-ignore
export function equals(a: AnyType, b: AnyType): boolean {
  return a.length === b.length &&
    a[0] == b[0] && a[1] == b[1] && a[2] == b[2] &&
    a[3] == b[3] && a[4] == b[4] && a[5] == b[5] &&
    a[6] == b[6] && a[7] == b[7] && a[8] == b[8];
}
