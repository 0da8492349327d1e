/**
 * @fileoverview An element's CSS transform. Each setter replaces the whole of it, and returns true.
 * @provide goog.style.transform
 */

import {Coordinate} from '../math/coordinate.js';
import {Coordinate3} from '../math/coordinate3.js';
import {getComputedTransform, setStyle} from './style.js';

function matrixOf(element: Element): DOMMatrix | null {
  const transform = getComputedTransform(element);
  // An emulated DOM, such as jsdom, has no matrices.
  return transform && typeof DOMMatrix !== 'undefined' ? new DOMMatrix(transform) : null;
}

function setTransform(element: Element | null, transform: string): boolean {
  setStyle(element, 'transform', transform);
  return true;
}

/** How far the element is moved, in pixels. */
export function getTranslation(element: Element): Coordinate {
  const matrix = matrixOf(element);
  return new Coordinate(matrix?.m41, matrix?.m42);
}

/** Moves the element, in pixels. */
export function setTranslation(element: Element | null, x: number, y: number): boolean {
  return setTransform(element, `translate3d(${x}px,${y}px,0px)`);
}

/** The scale on each axis. All are 0 for an element that has no transform and is not in a page. */
export function getScale(element: Element): Coordinate3 {
  const matrix = matrixOf(element);
  return new Coordinate3(matrix?.m11, matrix?.m22, matrix?.m33);
}

/** Scales the element. */
export function setScale(element: Element, x: number, y: number, z: number): boolean {
  return setTransform(element, `scale3d(${x},${y},${z})`);
}

/** The clockwise turn in the plane of the page, from -180 to 180 degrees. */
export function getRotation(element: Element): number {
  const matrix = matrixOf(element);
  return matrix
    ? Math.atan2(matrix.m12 - matrix.m21, matrix.m11 + matrix.m22) * (180 / Math.PI)
    : 0;
}

/** Turns the element clockwise. */
export function setRotation(element: Element, degrees: number): boolean {
  return setTransform(element, `rotate3d(0,0,1,${degrees}deg)`);
}

/** @deprecated Always true. */
export function isSupported(): boolean {
  return true;
}

/** @deprecated Always true. */
export function is3dSupported(): boolean {
  return true;
}
