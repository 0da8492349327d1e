/**
 * @fileoverview Comparing a widget's structure with that in a page of reference.
 * @provide goog.testing.ui.style
 */

import {assertContains, assertEquals, assertTrue} from '../asserts.js';

/** Writes the frame for the page of reference. Call it while the test's page is being parsed. */
export function writeReferenceFrame(path: string): void {
  const frame = document.createElement('iframe');
  frame.id = frame.name = 'reference';
  frame.src = path;
  document.write(frame.outerHTML);
}

/** The first element inside the one with this id, in the page of reference. */
export function getReferenceNode(id: string): Node | null {
  const frame = document.querySelector('iframe[name=reference]') as HTMLIFrameElement;
  return frame.contentDocument!.getElementById(id)!.firstElementChild;
}

/** The children that are elements. */
export function getElementChildren(element: Node): Node[] {
  return Array.from((element as Element).children || []);
}

/** Tells whether an element has `content` in its classes, so that its children are not compared. */
export function isContentNode(element: Node): boolean {
  return /content/.test((element as Element).className);
}

/** Fails unless a tree has the tags of its reference, and at least its classes. */
export function assertStructureMatchesReference(element: Node | null, referenceId: string): void {
  assertSameStructure(element, getReferenceNode(referenceId));
}

function assertSameStructure(actual: Node | null, reference: Node | null): void {
  assertTrue('Expected two elements.', !actual == !reference);
  if (!actual || !reference) return;
  assertEquals('Expected nodes to have the same nodeName.', actual.nodeName, reference.nodeName);
  const classes = Array.from((actual as Element).classList);
  Array.from((reference as Element).classList).forEach((name) =>
    assertContains('Expected test node to have all reference classes.', name, classes),
  );
  if (isContentNode(reference)) return;
  const found = getElementChildren(actual);
  const wanted = getElementChildren(reference);
  assertEquals(
    'Expected same number of children for a non-content node.',
    found.length,
    wanted.length,
  );
  found.forEach((child, at) => assertSameStructure(child, wanted[at]));
}
