/**
 * @fileoverview Matrices of any size.
 * @provide goog.math.Matrix = Matrix
 */

import {DEBUG, isArrayLike} from '../../base/base.js';
import {determinantOf, reduce} from './_elimination.js';
import {nearlyEquals} from './math.js';
import {Size} from './size.js';

function tabulate(
  height: number,
  width: number,
  entry: (row: number, column: number) => number,
): number[][] {
  const rows: number[][] = [];
  for (let row = 0; row < height; row++) {
    const entries: number[] = [];
    for (let column = 0; column < width; column++) entries.push(entry(row, column));
    rows.push(entries);
  }
  return rows;
}

function rowsFrom(source: any, width: number | undefined): number[][] {
  if (source instanceof Size) return tabulate(source.height, source.width, () => 0);
  if (typeof source === 'number' && typeof width === 'number' && source > 0 && width > 0)
    return tabulate(source, width, () => 0);
  const rows: any = source instanceof Matrix ? source.toArray() : source;
  if (rows === source && !(isArrayLike(rows) && Matrix.isValidArray(rows)))
    throw new Error('Invalid argument(s) for Matrix contructor');
  return tabulate(rows.length, rows[0].length, (row, column) => rows[row][column]);
}

/** A new matrix whose entries come from `entry`. */
function generate(
  height: number,
  width: number,
  entry: (row: number, column: number) => number,
): Matrix {
  const matrix = new Matrix(height, width);
  const rows = matrix.toArray();
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) rows[row][column] = entry(row, column);
  }
  return matrix;
}

function mismatch(side: string, given: number, needed: number): Error {
  return new Error(`The given matrix has ${side} ${given}, but  needs to have ${side} ${needed}.`);
}

/**
 * A table of numbers, indexed from 0 by row and then column. Only `setValueAt` changes it.
 * @final
 */
export class Matrix {
  private readonly rows: number[][];
  private readonly size: Size;

  /** Copies a matrix or an array of rows, or makes zeros of a `Size` or of a height and a width. */
  constructor(source: Matrix | number[][] | Size | number, width?: number) {
    this.rows = rowsFrom(source, width);
    this.size = new Size(this.rows[0].length, this.rows.length);
  }

  /** The square matrix with ones on its diagonal. */
  static createIdentityMatrix(size: number): Matrix {
    return generate(size, size, (row, column) => (row == column ? 1 : 0));
  }

  /** Tells whether `rows` are lists of numbers that all have the same length, other than 0. */
  static isValidArray(rows: number[][]): boolean {
    for (let row = 0; row < rows.length; row++) {
      const entries = rows[row];
      if (!isArrayLike(entries) || entries.length != rows[0].length) return false;
      for (let at = 0; at < entries.length; at++) if (typeof entries[at] !== 'number') return false;
    }
    return rows.length > 0 && rows[0].length > 0;
  }

  /** Calls `visit` on each entry, row by row. */
  static forEach<T>(
    matrix: Matrix | null,
    visit: (this: T, value: number, row: number, column: number, matrix: Matrix) => any,
    self?: T,
  ): void {
    matrix!.rows.forEach((entries, row) => {
      entries.forEach((value, column) => visit.call(self as T, value, row, column, matrix!));
    });
  }

  /** A new matrix of what `convert` gives for each entry. */
  static map<T>(
    matrix: Matrix,
    convert: (this: T, value: number, row: number, column: number, matrix: Matrix) => number,
    self?: T,
  ): Matrix {
    return generate(matrix.size.height, matrix.size.width, (row, column) =>
      convert.call(self as T, matrix.rows[row][column], row, column, matrix),
    );
  }

  /** The number of columns and of rows. */
  getSize(): Size {
    return this.size;
  }

  /** Tells whether there are as many rows as columns. */
  isSquare(): boolean {
    return this.size.width == this.size.height;
  }

  /** The rows themselves, not a copy. */
  toArray(): number[][] {
    return this.rows;
  }

  /** An entry, or null outside the matrix. */
  getValueAt(row: number, column: number): number | null {
    const isInside = row >= 0 && column >= 0 && row < this.size.height && column < this.size.width;
    return isInside ? this.rows[row][column] : null;
  }

  /** Sets an entry. Throws outside the matrix. */
  setValueAt(row: number, column: number, value: number): void {
    if (this.getValueAt(row, column) === null) {
      const size = `${this.size.height},${this.size.width}`;
      throw new Error(
        `Index out of bounds when setting matrix value, (${row},${column}) in size (${size})`,
      );
    }
    this.rows[row][column] = value;
  }

  /** Tells whether `that` has the same size, and entries within `tolerance`: 1e-6 if 0 or absent. */
  equals(that: Matrix | null, tolerance?: number): boolean {
    return (
      Size.equals(this.size, that!.size) &&
      this.rows.every((entries, row) =>
        entries.every((value, column) => nearlyEquals(value, that!.rows[row][column], tolerance)),
      )
    );
  }

  /** The sum. Throws if the sizes differ. */
  add(that: Matrix | null): Matrix {
    if (!Size.equals(this.size, that!.size))
      throw new Error('Matrix summation is only supported on arrays of equal size');
    return Matrix.map(this, (value, row, column) => value + that!.rows[row][column]);
  }

  /** The difference. Throws if the sizes differ. */
  subtract(that: Matrix | null): Matrix {
    if (!Size.equals(this.size, that!.size))
      throw new Error('Matrix subtraction is only supported on arrays of equal size.');
    return Matrix.map(this, (value, row, column) => value - that!.rows[row][column]);
  }

  /** The product with a number, or with a matrix on the right. Throws if the sizes do not fit. */
  multiply(factor: Matrix | number | null): Matrix {
    if (typeof factor === 'number') return Matrix.map(this, (value) => value * (factor as number));
    if (!(factor instanceof Matrix))
      throw new Error('A matrix can only be multiplied by a number or another matrix.');
    const right = factor.rows;
    if (right.length != this.size.width) {
      throw new Error(
        'Invalid matrices for multiplication. Second matrix should have the same number of rows as the first has columns.',
      );
    }
    return generate(this.size.height, factor.size.width, (row, column) => {
      const left = this.rows[row];
      let sum = 0;
      for (let at = 0; at < left.length; at++) sum += left[at] * right[at][column];
      return sum;
    });
  }

  /** This with `that` to its right. Throws if the heights differ. */
  appendColumns(that: Matrix | null): Matrix {
    if (that!.size.height != this.size.height)
      throw mismatch('height', that!.size.height, this.size.height);
    return new Matrix(this.rows.map((entries, row) => entries.concat(that!.rows[row])));
  }

  /** This with `that` below it. Throws if the widths differ. */
  appendRows(that: Matrix | null): Matrix {
    if (that!.size.width != this.size.width)
      throw mismatch('width', that!.size.width, this.size.width);
    return new Matrix(this.rows.concat(that!.rows));
  }

  /** The matrix whose rows are the columns of this. */
  getTranspose(): Matrix {
    return generate(this.size.width, this.size.height, (row, column) => this.rows[column][row]);
  }

  /** The determinant. Throws unless this is square. */
  getDeterminant(): number {
    if (!this.isSquare()) throw new Error('A determinant can only be take on a square matrix');
    return determinantOf(this.rows);
  }

  /** The reduced row echelon form. */
  getReducedRowEchelonForm(): Matrix {
    const reduced = new Matrix(this);
    reduce(reduced.rows);
    return reduced;
  }

  /** The inverse, or null if there is none. Throws unless this is square. */
  getInverse(): Matrix | null {
    if (!this.isSquare()) throw new Error('An inverse can only be taken on a square matrix.');
    const size = this.size.width;
    const rows = this.appendColumns(Matrix.createIdentityMatrix(size)).rows;
    reduce(rows);
    return rows.every((entries, row) => entries[row] == 1)
      ? generate(size, size, (row, column) => rows[row][size + column])
      : null;
  }
}

if (DEBUG) {
  Matrix.prototype.toString = function (this: Matrix): string {
    let width = 0;
    Matrix.forEach(this, (value) => (width = Math.max(width, `${value}`.length)));
    return this.toArray()
      .map((entries) => `[ ${entries.map((value) => `${value}`.padStart(width)).join(' ')} ]\n`)
      .join('');
  };
}
