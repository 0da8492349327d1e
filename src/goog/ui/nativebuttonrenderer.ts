/**
 * @fileoverview The browser's own look for a button.
 * @provide goog.ui.NativeButtonRenderer = NativeButtonRenderer
 */

import type {Role} from '../a11y/aria/roles.js';
import * as classlist from '../dom/classlist.js';
import {instanceOf} from '../singleton/_instances.js';
import {leaveInputToBrowser} from './_inert.js';
import type {Button} from './button.js';
import {ButtonRenderer} from './buttonrenderer.js';
import {State} from './component.js';
import type {Control} from './control.js';

/** Uses a `button` or an `input`, which sees to its own role, focus, keys and states. */
export class NativeButtonRenderer extends ButtonRenderer {
  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): NativeButtonRenderer {
    return instanceOf(NativeButtonRenderer);
  }

  override getAriaRole(): Role | undefined {
    return undefined;
  }

  override createDom(control: Control): Element {
    const button = control as Button;
    leaveInputToBrowser(button);
    const helper = button.getDomHelper();
    const attributes = {
      'class': this.getClassNames(button).join(' '),
      'disabled': !button.isEnabled(),
      'title': button.getTooltip() || '',
      'value': button.getValue() || '',
    };
    return helper.createDom('BUTTON', attributes, button.getCaption() || '');
  }

  override canDecorate(element: Element): boolean {
    const {tagName, type} = element as HTMLInputElement;
    return tagName === 'INPUT' ? /^(button|reset|submit)$/.test(type) : tagName === 'BUTTON';
  }

  override decorate(control: Control, element: Element): Element | null {
    leaveInputToBrowser(control);
    if ((element as HTMLButtonElement).disabled)
      classlist.add(element, this.getClassForState(State.DISABLED)!);
    return super.decorate(control, element);
  }

  override initializeDom(control: Control): void {
    (control as Button).actOnClicks();
  }

  override setState(control: Control, state: State, enable: boolean): void {
    super.setState(control, state, enable);
    const element = control.getElement() as HTMLButtonElement | null;
    if (element && state === State.DISABLED) element.disabled = enable;
  }

  override getValue(element: Element): string | undefined {
    return (element as HTMLButtonElement).value;
  }

  override setValue(element: Element | null, value: string): void {
    if (element) (element as HTMLButtonElement).value = value;
  }

  override isFocusable(control: Control): boolean {
    return control.isEnabled();
  }

  override setFocusable(control: Control, focusable: boolean): void {}

  override setAllowTextSelection(element: Element | null, allow: boolean): void {}

  override setRightToLeft(element: Element | null, rightToLeft: boolean): void {}

  protected override updateAriaState(element: Element, state: State, enable: boolean): void {}
}
