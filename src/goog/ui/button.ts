/**
 * @fileoverview A push button.
 * @provide goog.ui.Button = Button
 * @provide goog.ui.Button.Side
 * @sideEffects
 */

import type {DomHelper} from '../dom/dom.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import type {KeyEvent} from '../events/keyevent.js';
import {EventType as KeyEventType} from '../events/keyhandler.js';
import {setDecorator} from './_decorators.js';
import {ButtonRenderer} from './buttonrenderer.js';
import {State} from './component.js';
import {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {NativeButtonRenderer} from './nativebuttonrenderer.js';

export {ButtonSide as Side} from './buttonside.js';

/** A control with a value and a tooltip, which Space sets off too. By default it is the browser's own `button`. */
export class Button extends Control {
  private value?: unknown;
  private tooltip?: string;

  constructor(
    content?: ControlContent,
    renderer?: ButtonRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(content, renderer || NativeButtonRenderer.getInstance(), domHelper);
  }

  override enterDocument(): void {
    super.enterDocument();
    const target = this.isSupportedState(State.FOCUSED) ? this.getKeyEventTarget() : null;
    if (target) this.getHandler().listen(target, DomEvent.KEYUP, this.handleKeyEventInternal);
  }

  /** The value, if it has been given one. */
  getValue(): unknown {
    return this.value;
  }

  /** Stores any value with the button. A native one also has it in its markup. */
  setValue(value: unknown): void {
    this.value = value;
    (this.getRenderer() as ButtonRenderer).setValue(this.getElement(), value as string);
  }

  /**
   * Notes the value, without touching the markup. This is for renderers.
   * @closure protected
   */
  setValueInternal(value: unknown): void {
    this.value = value;
  }

  /** The tooltip, if it has been given one. */
  getTooltip(): string | undefined {
    return this.tooltip;
  }

  /**
   * Sets the text that the browser shows while the mouse rests on the button.
   * @suppress {visibility}
   */
  setTooltip(tooltip: string): void {
    this.tooltip = tooltip;
    (this.getRenderer() as ButtonRenderer).setTooltip(this.getElement(), tooltip);
  }

  /**
   * Notes the tooltip, without touching the markup. This is for renderers.
   * @closure protected
   */
  setTooltipInternal(tooltip: string | undefined): void {
    this.tooltip = tooltip;
  }

  /**
   * Joins the button to its neighbours, on the `ButtonSide`s of a mask.
   * @suppress {visibility}
   */
  setCollapsed(sides: number): void {
    (this.getRenderer() as ButtonRenderer).setCollapsed(this, sides);
  }

  /** @internal For a native button, whose browser turns keys and presses into clicks. */
  actOnClicks(): void {
    this.getHandler().listen(this.getElement(), DomEvent.CLICK, this.performActionInternal);
  }

  /** Acts when Enter goes down and when Space comes up. It is called for `keyup` too. */
  protected override handleKeyEventInternal(event: KeyEvent): boolean {
    const isSpace = event.keyCode == KeyCodes.SPACE;
    const acts = isSpace
      ? event.type === DomEvent.KEYUP
      : event.keyCode == KeyCodes.ENTER && event.type === KeyEventType.KEY;
    // Space counts as used while it is down, or the page would scroll.
    return acts ? this.performActionInternal(event) : isSpace;
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.value = this.tooltip = undefined;
  }
}

setDecorator(ButtonRenderer.CSS_CLASS, () => new Button(null));
