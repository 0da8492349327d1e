/**
 * @fileoverview Wraps the browser's range in the class for its engine. Programs use `goog.dom.Range`.
 * @provide goog.dom.browserrange
 * @provide goog.dom.browserrange.Error
 */

import * as userAgent from '../../useragent/useragent.js';
import {canHoldPoint, rangeBetween, rangeOfContents} from './_native.js';
import type {AbstractRange} from './abstractrange.js';
import {GeckoRange} from './geckorange.js';
import {W3cRange} from './w3crange.js';
import {WebKitRange} from './webkitrange.js';

/** Messages for subclasses. */
enum RangeErrorText {
  NOT_IMPLEMENTED = 'Not Implemented',
}
export {RangeErrorText as Error};

/** Wraps `range`, without copying it. */
export function createRange(range: Range): AbstractRange {
  if (userAgent.WEBKIT) return new WebKitRange(range);
  return userAgent.GECKO ? new GeckoRange(range) : new W3cRange(range);
}

/** The content of `node`, from its first leaf to its last. */
export function createRangeFromNodeContents(node: Node): AbstractRange {
  return createRange(rangeOfContents(node));
}

/** The range between two points, which must be in document order. */
export function createRangeFromNodes(
  startNode: Node,
  startOffset: number,
  endNode: Node,
  endOffset: number,
): AbstractRange {
  return createRange(rangeBetween(startNode, startOffset, endNode, endOffset));
}

/** Tells whether `node` is text, or an element that can have content. */
export function canContainRangeEndpoint(node: Node): boolean {
  return canHoldPoint(node);
}
