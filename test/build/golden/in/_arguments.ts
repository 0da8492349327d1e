/** @fileoverview A private file with one user, and a reserved word for a name. */

export const LIMIT = 10;

export function double(value: number): number {
  return value * 2;
}
