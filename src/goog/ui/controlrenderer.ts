/**
 * @fileoverview The base class of the renderers of controls.
 * @provide goog.ui.ControlRenderer = ControlRenderer
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import type {Role} from '../a11y/aria/roles.js';
import {insert, toArray} from '../array/array.js';
import {assert} from '../asserts/asserts.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import {instanceOf} from '../singleton/_instances.js';
import * as style from '../style/style.js';
import {ariaStateOf, classesOfStates} from './_control-states.js';
import {rendererWithClass} from './_controls.js';
import {showDirection} from './_directions.js';
import {State} from './component.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';

/**
 * Makes and updates a control's markup: here, one element with a class for each state. A renderer
 * holds nothing about any one control, so many share it. Subclasses may skip this constructor.
 */
export class ControlRenderer {
  static CSS_CLASS: string = getCssName('goog-control');
  /** @deprecated Nothing reads it. */
  static IE6_CLASS_COMBINATIONS: string[][] = [];

  private stateClasses?: {[state: number]: string | undefined};

  constructor() {}

  /**
   * The shared instance.
   * @nocollapse
   */
  static getInstance(): ControlRenderer {
    return instanceOf(ControlRenderer);
  }

  /**
   * A new renderer that differs from others of its class only in `getCssClass`.
   * @closure param {?Function} type
   * @closure return {!ControlRenderer}
   */
  static getCustomRenderer<R extends ControlRenderer>(type: new () => R, className: string): R {
    return rendererWithClass(type, className);
  }

  /** The class of the root element. */
  getCssClass(): string {
    return ControlRenderer.CSS_CLASS;
  }

  /** The stem of the classes of states and inner elements. It differs where a look extends another. */
  getStructuralCssClass(): string {
    return this.getCssClass();
  }

  /** @deprecated Nothing calls it. */
  getIe6ClassCombinations(): string[][] {
    return [];
  }

  /** The role of the root element, if it has one. */
  getAriaRole(): Role | undefined {
    return undefined;
  }

  /** Makes the markup for the control's content and state. */
  createDom(control: Control): Element | null {
    const helper = control.getDomHelper();
    return helper.createDom('DIV', this.getClassNames(control).join(' '), control.getContent());
  }

  /** Tells whether `decorate` accepts the element. */
  canDecorate(element: Element): boolean {
    return true;
  }

  /** Reads the control's id, content and state from markup, completes that, and returns the root. */
  decorate(control: Control, element: Element): Element | null {
    if (element.id) control.setId(element.id);
    const holder = this.getContentElement(element);
    const first = holder && holder.firstChild;
    control.setContentInternal(first?.nextSibling ? toArray(holder!.childNodes) : first || null);

    const own = this.getCssClass();
    const structural = this.getStructuralCssClass();
    const present = toArray(classlist.get(element));
    let states = 0;
    present.forEach((name) => {
      const state = this.getStateFromClass(name);
      if (name !== own && name !== structural) states |= state;
      if (state === State.DISABLED && dom.isFocusableTabIndex(assert(holder)!))
        dom.setFocusableTabIndex(holder, false);
    });
    control.setStateInternal(states);

    const complete = present.slice();
    insert(complete, own);
    insert(complete, structural);
    const all = complete.concat(control.getExtraClassNames() || []);
    if (all.length > present.length) classlist.set(element, all.join(' '));
    return element;
  }

  /** Does what needs the control to be in the document. */
  initializeDom(control: Control): void {
    showDirection(control, this);
    if (control.isEnabled()) this.setFocusable(control, control.isVisible());
  }

  /** The element that holds the content, given the root. */
  getContentElement(element: Element | null): Element | null {
    return element;
  }

  /** The element that takes the focus and the keys. */
  getKeyEventTarget(control: Control): Element | null {
    return control.getElement();
  }

  /** Replaces the content, given the root. */
  setContent(element: Element | null, content: ControlContent): void {
    const holder = this.getContentElement(element);
    if (!holder) return;
    dom.removeChildren(holder);
    if (!content) return;
    if (typeof content === 'string') dom.setTextContent(holder, content);
    else dom.append(holder, content);
  }

  /** Shows that the control enters or leaves a state. */
  setState(control: Control, state: State, enable: boolean): void {
    const element = control.getElement();
    if (!element) return;
    const className = this.getClassForState(state);
    if (className) this.enableClassName(control, className, enable);
    this.updateAriaState(element, state, enable);
  }

  /** Adds or removes a class, on an element or on a control's root. */
  enableClassName(target: Control | Element | null, className: string, enable: boolean): void {
    const control = target as Control;
    const element = control.getElement ? control.getElement() : (target as Element);
    if (element) classlist.enableAll(element, [className], enable);
  }

  /** Adds or removes a class for `addClassName` and `removeClassName`. */
  enableExtraClassName(control: Control, className: string, enable: boolean): void {
    this.enableClassName(control, className, enable);
  }

  /** Adds or removes the class for right-to-left text. */
  setRightToLeft(element: Element | null, rightToLeft: boolean): void {
    this.enableClassName(element, getCssName(this.getStructuralCssClass(), 'rtl'), rightToLeft);
  }

  /** Lets the user select the element's text, or not. */
  setAllowTextSelection(element: Element | null, allow: boolean): void {
    style.setUnselectable(element, !allow, true);
  }

  /** Shows or hides the element, for assistive technology too. */
  setVisible(element: Element | null, visible: boolean): void {
    style.setElementShown(element, visible);
    if (element) aria.setState(element, AriaState.HIDDEN, !visible);
  }

  /** Tells whether the control is in the tab order. */
  isFocusable(control: Control): boolean {
    const target = focusTargetOf(control);
    return !!target && dom.isFocusableTabIndex(target);
  }

  /** Puts the control in the tab order, or takes it out, and the focus from it. */
  setFocusable(control: Control, focusable: boolean): void {
    const target = focusTargetOf(control);
    if (!target) return;
    if (!focusable && control.isFocused()) {
      target.blur?.();
      // No event comes in a window that lacks the focus, or once the control has stopped listening.
      if (control.isFocused()) control.handleBlur(null);
    }
    if (dom.isFocusableTabIndex(target) != focusable) dom.setFocusableTabIndex(target, focusable);
  }

  /** Gives the element the preferred role, or else the renderer's. */
  setAriaRole(element: Element | null, preferred?: Role | null): void {
    const role = preferred || this.getAriaRole();
    if (!role) return;
    assert(element, 'The element passed as a first parameter cannot be null.');
    if (aria.getRole(element!) !== role) aria.setRole(element!, role);
  }

  /** Sets the name that assistive technology reads. */
  setAriaLabel(element: Element, label: string): void {
    aria.setLabel(element, label);
  }

  /** Writes the control's label and states as ARIA attributes. */
  setAriaStates(control: Control, element: Element): void {
    assert(control);
    assert(element);
    const label = control.getAriaLabel();
    if (label != null) this.setAriaLabel(element, label);
    if (!control.isVisible()) aria.setState(element, AriaState.HIDDEN, true);
    if (!control.isEnabled()) this.updateAriaState(element, State.DISABLED, true);
    if (control.isSupportedState(State.SELECTED))
      this.updateAriaState(element, State.SELECTED, control.isSelected());
    if (control.isSupportedState(State.CHECKED))
      this.updateAriaState(element, State.CHECKED, control.isChecked());
    if (control.isSupportedState(State.OPENED))
      this.updateAriaState(element, State.OPENED, control.isOpen());
  }

  /** Writes one state as the ARIA attribute that suits the element's role. */
  protected updateAriaState(element: Element, state: State, enable: boolean): void {
    assert(element, 'The element passed as a first parameter cannot be null.');
    const attribute = ariaStateOf(state, aria.getRole(element));
    if (attribute) aria.setState(element, attribute, enable);
  }

  /** All classes of the root: the renderer's, those of the states, and the control's extra ones. */
  protected getClassNames(control: Control): string[] {
    const own = this.getCssClass();
    const structural = this.getStructuralCssClass();
    const names = own === structural ? [own] : [own, structural];
    const add = (name: string) => names.push(name);
    this.getClassNamesForState(control.getState()).forEach(add);
    control.getExtraClassNames()?.forEach(add);
    return names;
  }

  /** The class for each bit of a state, from the lowest up. */
  protected getClassNamesForState(states: number): string[] {
    const names: string[] = [];
    for (let bit = 1; bit <= states; bit *= 2) {
      if (states & bit) names.push(this.getClassForState(bit as State)!);
    }
    return names;
  }

  /** The class of a single state, if it has one. */
  protected getClassForState(state: State): string | undefined {
    return this.getStateClasses()[state];
  }

  /** The state that a class stands for, or 0. */
  protected getStateFromClass(className: string): State {
    const classes = this.getStateClasses();
    for (let bit = 1; bit < State.ALL; bit *= 2) {
      if (classes[bit] === className) return bit as State;
    }
    return 0 as State;
  }

  private getStateClasses(): {[state: number]: string | undefined} {
    return (this.stateClasses ||= classesOfStates(this.getStructuralCssClass()));
  }
}

/** The element that takes the control's focus, or null if it takes none. */
function focusTargetOf(control: Control): HTMLElement | null {
  return control.isSupportedState(State.FOCUSED)
    ? (control.getKeyEventTarget() as HTMLElement | null)
    : null;
}
