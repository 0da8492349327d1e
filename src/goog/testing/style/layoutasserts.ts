/**
 * @fileoverview Assertions about where elements are. Each is a global, and takes an optional comment first.
 * @provide goog.testing.style.layoutasserts
 * @sideEffects
 */

import type {Rect} from '../../math/rect.js';
import {getBounds, getSize} from '../../style/style.js';
import {check, withComment} from '../_assertion.js';
import {defineGlobals} from '../_globals.js';
import {hasVisibleDimensions, intersects, isVisible} from './style.js';

const shows = (element: Element): boolean => isVisible(element) && hasVisibleDimensions(element);

function checkBoxes(
  args: IArguments,
  message: string,
  holds: (one: Rect, other: Rect) => boolean,
): void {
  const [comment, one, other] = withComment(2, args);
  check(comment, holds(getBounds(one), getBounds(other)), () => message);
}

function checkNear(
  comment: string | null,
  side: string,
  actual: number,
  wanted: number,
  tolerance: number,
): void {
  check(
    comment,
    Math.abs(actual - wanted) <= tolerance,
    () =>
      `Element ${side}(${actual}) should be within given ${side}(${wanted}) with tolerance value of ${tolerance}.`,
  );
}

/** An element must have a size, and not be hidden by its own style. */
function assertIsVisible(a: unknown, b?: unknown): void {
  const [comment, element] = withComment(1, arguments);
  check(comment, shows(element), () => 'Specified element should be visible.');
}

/** The opposite. Null passes too. */
function assertNotVisible(a: unknown, b?: unknown): void {
  const [comment, element] = withComment(1, arguments);
  check(comment, !element || !shows(element), () => 'Specified element should not be visible.');
}

/** Two elements must overlap or touch. */
function assertIntersect(a: unknown, b: unknown, c?: unknown): void {
  const [comment, one, other] = withComment(2, arguments);
  check(comment, intersects(one, other), () => 'Elements should intersect.');
}

/** Two elements must not. */
function assertNoIntersect(a: unknown, b: unknown, c?: unknown): void {
  const [comment, one, other] = withComment(2, arguments);
  check(comment, !intersects(one, other), () => 'Elements should not intersect.');
}

/** An element must be so many pixels wide. */
function assertWidth(a: unknown, b: unknown, c?: unknown): void {
  const [comment, element, wanted] = withComment(2, arguments);
  const {width} = getSize(element);
  check(comment, width == wanted, () => `Element should have width ${wanted} but was ${width}.`);
}

/** An element must be so many pixels high. */
function assertHeight(a: unknown, b: unknown, c?: unknown): void {
  const [comment, element, wanted] = withComment(2, arguments);
  check(comment, getSize(element).height == wanted, () => `Element should have height ${wanted}.`);
}

/** Like `assertWidth`, give or take a tolerance. */
function assertWidthWithinTolerance(a: unknown, b: unknown, c: unknown, d?: unknown): void {
  const [comment, element, wanted, tolerance] = withComment(3, arguments);
  checkNear(comment, 'width', getSize(element).width, wanted, tolerance);
}

/** Like `assertHeight`, give or take a tolerance. */
function assertHeightWithinTolerance(a: unknown, b: unknown, c: unknown, d?: unknown): void {
  const [comment, element, wanted, tolerance] = withComment(3, arguments);
  checkNear(comment, 'height', getSize(element).height, wanted, tolerance);
}

/** The first element must start to the left of the second. */
function assertIsLeftOf(a: unknown, b: unknown, c?: unknown): void {
  checkBoxes(arguments, 'Elements should be left to right.', (one, other) => one.left < other.left);
}

/** The first element must end to the left of the second, with a gap. */
function assertIsStrictlyLeftOf(a: unknown, b: unknown, c?: unknown): void {
  checkBoxes(
    arguments,
    'Elements should be strictly left to right.',
    (one, other) => one.left + one.width < other.left,
  );
}

/** The first element must start above the second. */
function assertIsAbove(a: unknown, b: unknown, c?: unknown): void {
  checkBoxes(arguments, 'Elements should be top to bottom.', (one, other) => one.top < other.top);
}

/** The first element must end above the second, with a gap. */
function assertIsStrictlyAbove(a: unknown, b: unknown, c?: unknown): void {
  checkBoxes(
    arguments,
    'Elements should be strictly top to bottom.',
    (one, other) => one.top + one.height < other.top,
  );
}

/** The box of the first element must contain that of the second. */
function assertContained(a: unknown, b: unknown, c?: unknown): void {
  checkBoxes(arguments, 'Element should be contained within the other element.', (one, other) =>
    one.contains(other),
  );
}

defineGlobals({
  'assertContained': assertContained,
  'assertHeight': assertHeight,
  'assertHeightWithinTolerance': assertHeightWithinTolerance,
  'assertIntersect': assertIntersect,
  'assertIsAbove': assertIsAbove,
  'assertIsLeftOf': assertIsLeftOf,
  'assertIsStrictlyAbove': assertIsStrictlyAbove,
  'assertIsStrictlyLeftOf': assertIsStrictlyLeftOf,
  'assertIsVisible': assertIsVisible,
  'assertNoIntersect': assertNoIntersect,
  'assertNotVisible': assertNotVisible,
  'assertWidth': assertWidth,
  'assertWidthWithinTolerance': assertWidthWithinTolerance,
});
