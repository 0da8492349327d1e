/**
 * @fileoverview Checking that a renderer makes the same of rendering and of decorating.
 * @provide goog.testing.ui.RendererHarness = RendererHarness
 */

import {Disposable} from '../../disposable/disposable.js';
import {dispose} from '../../disposable/dispose.js';
import {NodeType} from '../../dom/nodetype.js';
import type {Control} from '../../ui/control.js';
import type {ControlRenderer} from '../../ui/controlrenderer.js';
import {assert, assertEquals} from '../asserts.js';
import {assertHtmlMatches} from '../dom.js';

/** Gives what brings the element's present content back. */
function keepContent(element: Element): () => void {
  const copy = element.cloneNode(true);
  return () => {
    element.textContent = '';
    while (copy.firstChild) element.appendChild(copy.firstChild);
  };
}

/** Renders one control and decorates with another. Disposing of it restores both parents' content. */
export class RendererHarness extends Disposable {
  private readonly renderer: ControlRenderer;
  private readonly renderParent: Element;
  private readonly decorateParent: Element;
  private readonly restorers: (() => void)[];
  private rendered: Control | null = null;
  private decorated: Control | null = null;
  private wereCompared: boolean = false;

  /** The first child of `decorateParent` is what gets decorated. */
  constructor(renderer: ControlRenderer, renderParent: Element, decorateParent: Element) {
    super();
    this.renderer = renderer;
    this.renderParent = renderParent;
    this.decorateParent = decorateParent;
    this.restorers = [keepContent(renderParent), keepContent(decorateParent)];
  }

  /** Renders the control with the renderer, and returns its element. */
  attachControlAndRender(control: Control): Element | null {
    this.rendered = control;
    control.setRenderer(this.renderer);
    control.render(this.renderParent);
    return control.getElement();
  }

  /** Has the control decorate with the renderer, and returns its element. */
  attachControlAndDecorate(control: Control): Element | null {
    this.decorated = control;
    control.setRenderer(this.renderer);
    const target = this.decorateParent.firstChild!;
    assertEquals('The decorated node must be an element', NodeType.ELEMENT, target.nodeType);
    control.decorate(target as Element);
    return control.getElement();
  }

  /** Fails unless both controls' elements have the same content. */
  assertDomMatches(): void {
    assert('Both elements were not generated', !!this.rendered && !!this.decorated);
    const contentOf = (control: Control | null): string => control!.getElement()!.innerHTML;
    assertHtmlMatches(contentOf(this.rendered), contentOf(this.decorated));
    this.wereCompared = true;
  }

  /** Fails if there are two controls that were never compared. */
  protected override disposeInternal(): void {
    const isPair = !!this.rendered && !!this.decorated;
    assert('Expected assertDomMatches to be called', this.wereCompared || !isPair);
    dispose(this.decorated);
    dispose(this.rendered);
    this.restorers.forEach((restore) => restore());
    super.disposeInternal();
  }
}
