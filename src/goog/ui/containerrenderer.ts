/**
 * @fileoverview The base class of the renderers of containers.
 * @provide goog.ui.ContainerRenderer = ContainerRenderer
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {toArray} from '../array/array.js';
import {assert} from '../asserts/asserts.js';
import * as classlist from '../dom/classlist.js';
import {NodeType} from '../dom/nodetype.js';
import {instanceOf} from '../singleton/_instances.js';
import * as style from '../style/style.js';
import * as userAgent from '../useragent/useragent.js';
import {rendererWithClass} from './_controls.js';
import {measuringTogether} from './_directions.js';
import {Orientation} from './_orientation.js';
import type {Container} from './container.js';
import type {Control} from './control.js';
import * as registry from './registry.js';

/** Makes a container's element, and finds the controls in one that is decorated. Many containers share it. */
export class ContainerRenderer {
  static CSS_CLASS: string = getCssName('goog-container');

  private readonly role: string | undefined;

  constructor(ariaRole?: string) {
    this.role = ariaRole;
  }

  /** The shared instance. */
  static getInstance(): ContainerRenderer {
    return instanceOf(ContainerRenderer);
  }

  /**
   * A new renderer that differs from others of its class only in `getCssClass`.
   * @closure param {?Function} type
   * @closure return {!ContainerRenderer}
   */
  static getCustomRenderer<R extends ContainerRenderer>(type: new () => R, className: string): R {
    return rendererWithClass(type, className);
  }

  /** The class of the root element, and the stem of its others. */
  getCssClass(): string {
    return ContainerRenderer.CSS_CLASS;
  }

  /** All classes of the root element. */
  getClassNames(container: Container): string[] {
    const base = this.getCssClass();
    const isRow = container.getOrientation() === Orientation.HORIZONTAL;
    const names = [base, isRow ? getCssName(base, 'horizontal') : getCssName(base, 'vertical')];
    return container.isEnabled() ? names : names.concat(getCssName(base, 'disabled'));
  }

  /** The role of the root element, if it has one. */
  getAriaRole(): string | undefined {
    return this.role;
  }

  /** The orientation of a container that is given none. */
  getDefaultOrientation(): Orientation {
    return Orientation.VERTICAL;
  }

  /** Makes the root element, without children. */
  createDom(container: Container): Element | null {
    return container.getDomHelper().createDom('DIV', this.getClassNames(container).join(' '));
  }

  /** The element that holds the children, given the root. */
  getContentElement(element: Element | null): Element | null {
    return element;
  }

  /** The element that takes the focus and the keys. */
  getKeyEventTarget(container: Container): Element | null {
    return container.getElement();
  }

  /** Puts an element in the tab order or takes it out. A script can focus it either way. */
  enableTabIndex(element: Element | null, enable: boolean): void {
    if (element) (element as HTMLElement).tabIndex = enable ? 0 : -1;
  }

  /** Tells whether `decorate` accepts the element. */
  canDecorate(element: Element): boolean {
    return element.tagName === 'DIV';
  }

  /** Reads the container's id, state and children from markup, and returns the root. */
  decorate(container: Container, element: Element): Element {
    if (element.id) container.setId(element.id);
    const base = this.getCssClass();
    const present = toArray(classlist.get(element));
    present.forEach((name) => {
      if (name !== base) this.setStateFromClassName(container, name, base);
    });
    if (present.indexOf(base) < 0) classlist.add(element, base);
    this.decorateChildren(container, this.getContentElement(element));
    return element;
  }

  /** Makes controls of the element's children, from `first` on, and removes the white space between them. */
  decorateChildren(container: Container, element: Element | null, first?: Element | null): void {
    let node: Node | null = element && (first || element.firstChild);
    if (!node) return;
    measuringTogether(element!, () => {
      // Decorating a child may move it, or take its neighbours.
      while (node && node.parentNode === element) {
        const next: Node | null = node.nextSibling;
        if (node.nodeType === NodeType.ELEMENT) this.decorateChild(container, node as Element);
        else if (!node.nodeValue?.trim()) element!.removeChild(node);
        node = next;
      }
    });
  }

  /** A new control to decorate a child's element, or null to leave it alone. */
  getDecoratorForChild(element: Element): Control | null {
    return registry.getDecorator(element) as Control | null;
  }

  /** Does what needs the container to be in the document. */
  initializeDom(container: Container): void {
    const element = container.getElement();
    assert(element, 'The container DOM element cannot be null.');
    style.setUnselectable(element, true, userAgent.GECKO);
    const role = this.getAriaRole();
    if (role) aria.setRole(element!, role);
  }

  /** Applies what a class of a decorated element says about the container. */
  protected setStateFromClassName(container: Container, className: string, base: string): void {
    if (className === getCssName(base, 'disabled')) container.setEnabled(false);
    else if (className === getCssName(base, 'vertical'))
      container.setOrientation(Orientation.VERTICAL);
    else if (className === getCssName(base, 'horizontal'))
      container.setOrientation(Orientation.HORIZONTAL);
  }

  private decorateChild(container: Container, element: Element): void {
    const child = this.getDecoratorForChild(element);
    if (!child) return;
    child.setElementInternal(element);
    // A disabled container's child cannot be changed, so this comes first.
    if (!container.isEnabled()) child.setEnabled(false);
    container.addChild(child);
    child.decorate(element);
  }
}
