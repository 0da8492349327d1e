/**
 * @fileoverview The look of `css/menuitem.css`.
 * @provide goog.ui.MenuItemRenderer = MenuItemRenderer
 */

import {getCssName} from '../../base/base.js';
import {Role} from '../a11y/aria/roles.js';
import {assert} from '../asserts/asserts.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {instanceOf} from '../singleton/_instances.js';
import {State} from './component.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {ControlRenderer} from './controlrenderer.js';
import type {MenuItem} from './menuitem.js';

/** Draws a menu item as a root and a content element. That starts with a box if the item can be ticked. */
export class MenuItemRenderer extends ControlRenderer {
  static override CSS_CLASS: string = getCssName('goog-menuitem');

  private highlightClass?: string;
  private contentClass?: string;
  private boxClass?: string;

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): MenuItemRenderer {
    return instanceOf(MenuItemRenderer);
  }

  override getCssClass(): string {
    return MenuItemRenderer.CSS_CLASS;
  }

  override getAriaRole(): Role | undefined {
    return Role.MENU_ITEM;
  }

  override createDom(item: Control): Element {
    const helper = item.getDomHelper();
    const classNames = this.getClassNames(item).join(' ');
    const element = helper.createDom(
      'DIV',
      classNames,
      this.createContent(item.getContent(), helper),
    );
    const hasTick = item.isSupportedState(State.SELECTED) || item.isSupportedState(State.CHECKED);
    this.setEnableCheckBoxStructure(item, element, hasTick);
    return element;
  }

  override getContentElement(element: Element | null): Element | null {
    return element && (element.firstChild as Element | null);
  }

  /** Adds the content element if the markup lacks it. The class `goog-option` makes the item checkable. */
  override decorate(item: Control, element: Element): Element | null {
    if (!this.hasContentStructure(assert(element)))
      element.appendChild(this.createContent(element.childNodes, item.getDomHelper()));
    if (classlist.contains(element, getCssName('goog-option'))) {
      (item as MenuItem).setCheckable(true);
      this.setCheckable(item, element, true);
    }
    return super.decorate(item, element);
  }

  /** Keeps the box of the tick. */
  override setContent(element: Element | null, content: ControlContent): void {
    const holder = this.getContentElement(element);
    const box = this.hasCheckBoxStructure(element) ? holder!.firstChild : null;
    super.setContent(element, content);
    if (box && !this.hasCheckBoxStructure(element)) holder!.insertBefore(box, holder!.firstChild);
  }

  /** Adds or removes what an item that can be selected needs. */
  setSelectable(item: Control, element: Element | null, selectable: boolean): void {
    if (item && element) this.setEnableCheckBoxStructure(item, element, selectable);
  }

  /** Adds or removes what an item that can be checked needs. */
  setCheckable(item: Control, element: Element | null, checkable: boolean): void {
    if (item && element) this.setEnableCheckBoxStructure(item, element, checkable);
  }

  /** Wraps content in the content element. */
  protected createContent(content: ControlContent, helper: DomHelper): Element {
    return helper.createDom('DIV', this.getContentClass(), content);
  }

  /** Tells whether a root has its content element. */
  protected hasContentStructure(element: Element): boolean {
    const first = dom.getFirstElementChild(element);
    return !!first && classlist.contains(first, this.getContentClass());
  }

  /** Tells whether a root has the box of the tick. */
  protected hasCheckBoxStructure(element: Element | null): boolean {
    const holder = this.getContentElement(element);
    const first = holder && holder.firstChild;
    return dom.isElement(first) && classlist.contains(first as Element, this.getBoxClass());
  }

  /** Adds or removes the box of the tick, and brings the role and the ARIA states up to date. */
  protected setEnableCheckBoxStructure(item: Control, element: Element, enable: boolean): void {
    this.setAriaRole(element, item.getPreferredAriaRole());
    this.setAriaStates(item, element);
    if (this.hasCheckBoxStructure(element) == enable) return;
    classlist.enable(element, getCssName('goog-option'), enable);
    const holder = this.getContentElement(element)!;
    const first = holder.firstChild;
    if (enable)
      holder.insertBefore(item.getDomHelper().createDom('DIV', this.getBoxClass()), first);
    else holder.removeChild(first!);
  }

  protected override getClassForState(state: State): string | undefined {
    if (state === State.CHECKED || state === State.SELECTED)
      return getCssName('goog-option-selected');
    return state === State.HOVER ? this.getHighlightClass() : super.getClassForState(state);
  }

  protected override getStateFromClass(className: string): State {
    if (className === this.getHighlightClass()) return State.HOVER;
    return className === getCssName('goog-option-selected')
      ? State.CHECKED
      : super.getStateFromClass(className);
  }

  private getHighlightClass(): string {
    return (this.highlightClass ||= getCssName(this.getStructuralCssClass(), 'highlight'));
  }

  private getContentClass(): string {
    return (this.contentClass ||= getCssName(this.getStructuralCssClass(), 'content'));
  }

  private getBoxClass(): string {
    return (this.boxClass ||= getCssName(this.getStructuralCssClass(), 'checkbox'));
  }
}
