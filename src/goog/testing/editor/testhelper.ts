/**
 * @fileoverview Makes an element editable for a test, without a field.
 * @provide goog.testing.editor.TestHelper = TestHelper
 */

import {Disposable} from '../../disposable/disposable.js';
import type {AbstractRange} from '../../dom/abstractrange.js';
import {createFromNodes} from '../../dom/range.js';
import {HAS_CONTENT_EDITABLE} from '../../editor/browserfeature.js';
import {isEditableContainer, replaceInnerHtml} from '../../editor/node.js';
import {disposeOfBubbles} from '../../editor/plugins/_bubbles.js';
import * as testingDom from '../dom.js';

function required(root: Element | null): HTMLElement {
  if (!root) throw new Error('Null root');
  return root as HTMLElement;
}

/**
 * Finds, selects and checks what is in one element.
 * @final
 */
export class TestHelper extends Disposable {
  private root: HTMLElement;
  private firstHtml: string = '';

  constructor(root: Element) {
    super();
    this.root = required(root);
  }

  /** Turns to another element. */
  setRoot(root: Element): void {
    this.root = required(root);
  }

  /** Makes the element editable, and remembers its content. */
  setUpEditableElement(): void {
    this.firstHtml = this.root.innerHTML;
    this.setEditable(true);
    this.root.setAttribute('g_editable', 'true');
  }

  /** Undoes that, and disposes of the bubbles that plugins share. */
  tearDownEditableElement(): void {
    this.setEditable(false);
    replaceInnerHtml(this.root, this.firstHtml);
    this.root.removeAttribute('g_editable');
    disposeOfBubbles();
  }

  /** Asserts that the content matches, as `goog.testing.dom.assertHtmlContentsMatch` does. */
  assertHtmlMatches(pattern: string): void {
    testingDom.assertHtmlContentsMatch(pattern, this.root);
  }

  /** The first text node that has exactly this text, or a match of it. */
  findTextNode(text: string | RegExp): Node | null {
    return testingDom.findTextNode(text, this.root);
  }

  /** Selects between two points, or puts the caret at one. A string stands for its text node. */
  select(
    from: Node | string,
    fromOffset: number,
    to?: Node | string | null,
    toOffset?: number,
  ): AbstractRange {
    const nodeOf = (place: Node | string): Node =>
      typeof place === 'string' ? this.findTextNode(place)! : place;
    const start = nodeOf(from);
    const range =
      to && typeof toOffset === 'number'
        ? createFromNodes(start, fromOffset, nodeOf(to), toOffset)
        : createFromNodes(start, fromOffset, start, fromOffset);
    range.select();
    return range;
  }

  protected override disposeInternal(): void {
    if (isEditableContainer(this.root)) this.tearDownEditableElement();
    super.disposeInternal();
  }

  private setEditable(isOn: boolean): void {
    if (HAS_CONTENT_EDITABLE) this.root.contentEditable = String(isOn);
    else this.root.ownerDocument.designMode = isOn ? 'on' : 'off';
  }
}
