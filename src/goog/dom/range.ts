/**
 * @fileoverview Makes ranges, from nodes or from the selection.
 * @provide goog.dom.Range
 */

import {isAfter} from './_points.js';
import {AbstractRange} from './abstractrange.js';
import {ControlRange} from './controlrange.js';
import {MultiRange} from './multirange.js';
import {TextRange} from './textrange.js';

const selectionIn = (view?: Window | null): Selection | null =>
  AbstractRange.getBrowserSelectionForWindow(view || window);

/** What is selected in a window, by default this one, or null. */
export function createFromWindow(view?: Window | null): AbstractRange | null {
  const selection = selectionIn(view);
  return selection && createFromBrowserSelection(selection);
}

/** What `selection` holds, with its direction, or null. */
export function createFromBrowserSelection(selection: Selection): AbstractRange | null {
  if (!selection.rangeCount) return null;
  if (selection.rangeCount > 1) return MultiRange.createFromBrowserSelection(selection);
  return createFromBrowserRange(
    selection.getRangeAt(0),
    isReversed(
      selection.anchorNode!,
      selection.anchorOffset,
      selection.focusNode!,
      selection.focusOffset,
    ),
  );
}

/**
 * Wraps a range of the browser's, without copying it.
 * @closure param {?} range
 */
export function createFromBrowserRange(range: Range, reversed?: boolean): AbstractRange {
  return AbstractRange.isNativeControlRange(range)
    ? ControlRange.createFromBrowserRange(range)
    : TextRange.createFromBrowserRange(range, reversed);
}

/** The content of `node`, from its first leaf to its last. */
export function createFromNodeContents(node: Node, reversed?: boolean): AbstractRange {
  return TextRange.createFromNodeContents(node, reversed);
}

/** The range between two points, in either order. */
export function createFromNodes(
  anchorNode: Node,
  anchorOffset: number,
  focusNode: Node,
  focusOffset: number,
): AbstractRange {
  return TextRange.createFromNodes(anchorNode, anchorOffset, focusNode, focusOffset);
}

/** A collapsed range. */
export function createCaret(node: Node, offset: number): AbstractRange {
  return TextRange.createFromNodes(node, offset, node, offset);
}

/** Selects nothing. */
export function clearSelection(view?: Window | null): void {
  selectionIn(view)?.removeAllRanges();
}

/** Tells whether there is a selection, if only a caret. */
export function hasSelection(view?: Window | null): boolean {
  return !!selectionIn(view)?.rangeCount;
}

/** Tells whether the focus comes before the anchor. */
export function isReversed(
  anchorNode: Node,
  anchorOffset: number,
  focusNode: Node,
  focusOffset: number,
): boolean {
  return isAfter({node: anchorNode, offset: anchorOffset}, {node: focusNode, offset: focusOffset});
}
