/** @fileoverview What the two wheel handlers share. */

/** Tells whether an element, or a document's body, runs from right to left. */
export function isRightToLeft(node: any): boolean {
  const element = node?.nodeType === 1 ? node : node?.body;
  if (!element) return false;
  const computed = element.ownerDocument.defaultView?.getComputedStyle(element);
  return (computed?.direction || element.style?.direction) === 'rtl';
}

/** The movement across and down in a `mousewheel` event, whose own signs are the opposite. */
export function mouseWheelDeltas(native: any): number[] {
  return native.wheelDeltaX === undefined
    ? [0, -native.wheelDelta]
    : [-native.wheelDeltaX, -native.wheelDeltaY];
}

/** The same for Firefox's `DOMMouseScroll` event, which moves by `lines` along one axis. */
export function mouseScrollDeltas(native: any, lines: number): number[] {
  const isAcross = native.axis !== undefined && native.axis === native.HORIZONTAL_AXIS;
  return isAcross ? [lines, 0] : [0, lines];
}
