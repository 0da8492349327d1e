/**
 * @fileoverview An assertion about paths.
 * @provide goog.testing.graphics
 */

import type {Path} from '../graphics/path.js';
import {assertEquals, assertRoughlyEquals, assertTrue} from './asserts.js';

/**
 * Asserts the steps of a path, such as `['M', 0, 0, 'L', 5, 5, 'X']`: each is M, L, C, A or X (close),
 * and then its numbers, which may be off by 0.01.
 */
export function assertPathEquals(expected: Array<string | number>, path: Path): void {
  const found: Array<string | number> = [];
  path.forEachSegment((kind, numbers) => {
    found.push('MLCAX'.charAt(kind));
    numbers.forEach((number) => found.push(number));
  });
  assertEquals(expected.length, found.length);
  expected.forEach((item, at) => {
    if (typeof item !== 'number') return assertEquals(item, found[at]);
    assertTrue(typeof found[at] === 'number');
    assertRoughlyEquals(item, found[at] as number, 0.01);
  });
}
