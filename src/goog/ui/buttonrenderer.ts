/**
 * @fileoverview The base class of the renderers of buttons.
 * @provide goog.ui.ButtonRenderer = ButtonRenderer
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import {assert} from '../asserts/asserts.js';
import {instanceOf} from '../singleton/_instances.js';
import type {Button} from './button.js';
import {ButtonSide} from './buttonside.js';
import {State} from './component.js';
import type {Control} from './control.js';
import {ControlRenderer} from './controlrenderer.js';

/** Draws a button as one element, with a role and a tooltip. */
export class ButtonRenderer extends ControlRenderer {
  static override CSS_CLASS: string = getCssName('goog-button');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): ButtonRenderer {
    return instanceOf(ButtonRenderer);
  }

  override getCssClass(): string {
    return ButtonRenderer.CSS_CLASS;
  }

  override getAriaRole(): Role | undefined {
    return Role.BUTTON;
  }

  override createDom(control: Control): Element | null {
    const button = control as Button;
    const element = super.createDom(button)!;
    this.setTooltip(element, button.getTooltip());
    const value = button.getValue();
    if (value) this.setValue(element, value as string);
    this.showWhetherChecked(button, element);
    return element;
  }

  /** @suppress {visibility} */
  override decorate(control: Control, element: Element): Element | null {
    const button = control as Button;
    const root = super.decorate(button, element)!;
    button.setValueInternal(this.getValue(root));
    button.setTooltipInternal(this.getTooltip(root));
    this.showWhetherChecked(button, root);
    return root;
  }

  /** The value in the markup. This look has none. */
  getValue(element: Element): string | undefined {
    return undefined;
  }

  /** Writes the value into the markup. This look has no place for it. */
  setValue(element: Element | null, value: string): void {}

  /** The tooltip in the markup. */
  getTooltip(element: Element): string | undefined {
    return (element as HTMLElement).title;
  }

  /**
   * Writes the tooltip into the markup, or removes it.
   * @closure protected
   */
  setTooltip(element: Element | null, tooltip: string | undefined): void {
    if (!element) return;
    if (tooltip) (element as HTMLElement).title = tooltip;
    else element.removeAttribute('title');
  }

  /**
   * Gives the button a class for each `ButtonSide` on which it joins a neighbour.
   * @closure protected
   */
  setCollapsed(button: Button, sides: number): void {
    const isMirrored = button.isRightToLeft();
    const base = this.getStructuralCssClass();
    const left = getCssName(base, 'collapse-left');
    const right = getCssName(base, 'collapse-right');
    button.enableClassName(isMirrored ? right : left, !!(sides & ButtonSide.START));
    button.enableClassName(isMirrored ? left : right, !!(sides & ButtonSide.END));
  }

  /** A button that is checked or selected is pressed, whatever its role. */
  protected override updateAriaState(element: Element, state: State, enable: boolean): void {
    if (state !== State.CHECKED && state !== State.SELECTED)
      super.updateAriaState(element, state, enable);
    else
      aria.setState(
        assert(element, 'The button DOM element cannot be null.'),
        AriaState.PRESSED,
        enable,
      );
  }

  private showWhetherChecked(button: Button, element: Element): void {
    if (button.isSupportedState(State.CHECKED))
      this.updateAriaState(element, State.CHECKED, button.isChecked());
  }
}
