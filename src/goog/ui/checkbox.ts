/**
 * @fileoverview A checkbox with a third, undetermined state.
 * @provide goog.ui.Checkbox = Checkbox
 * @provide goog.ui.Checkbox.State
 * @sideEffects
 */

import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import type {KeyEvent} from '../events/keyevent.js';
import {setDecorator} from './_decorators.js';
import {CheckboxRenderer} from './checkboxrenderer.js';
import {EventType} from './component.js';
import {Control} from './control.js';

/**
 * The three values of a checkbox.
 * @closure const
 * @closure enum {?boolean}
 */
export const State = {CHECKED: true, UNCHECKED: false, UNDETERMINED: null};

/** A click or Space sends `check` or `uncheck`, which a listener may veto, and then `change`. */
export class Checkbox extends Control {
  private checked: boolean | null;
  private labelElement: Element | null = null;

  constructor(
    checked?: boolean | null,
    domHelper?: DomHelper | null,
    renderer?: CheckboxRenderer | null,
  ) {
    super(null, renderer || CheckboxRenderer.getInstance(), domHelper);
    this.checked = checked === undefined ? false : checked;
  }

  /**
   * True, false, or null for undetermined.
   * @closure return {goog.ui.Checkbox.State}
   * @suppress {checkTypes}
   */
  getChecked(): boolean | null {
    return this.checked;
  }

  override isChecked(): boolean {
    return this.checked == true;
  }

  /** Tells whether it is neither checked nor undetermined. */
  isUnchecked(): boolean {
    return this.checked == false;
  }

  /** Tells whether it is neither checked nor unchecked. */
  isUndetermined(): boolean {
    return this.checked == null;
  }

  /** Sets the value, and sends no event. */
  override setChecked(checked: boolean | null): void {
    if (checked == this.checked) return;
    this.checked = checked;
    (this.getRenderer() as CheckboxRenderer).setCheckboxState(this.getElement(), checked);
  }

  /** Notes the value, without touching the markup. This is for renderers. */
  setCheckedInternal(checked: boolean | null): void {
    this.checked = checked;
  }

  /** Unchecks a checked box, and checks any other. */
  toggle(): void {
    this.setChecked(!this.checked);
  }

  /** Has an element name the checkbox, and take the mouse for it. It may contain the checkbox. */
  setLabel(label: Element | null): void {
    const isLive = this.isInDocument();
    const hadFocus = isLive && this.isFocused();
    if (isLive) this.exitDocument();
    this.labelElement = label;
    if (isLive) this.enterDocument();
    if (hadFocus) (this.getElementStrict() as HTMLElement).focus();
  }

  override enterDocument(): void {
    super.enterDocument();
    const box = this.getElementStrict();
    const label = this.labelElement;
    if (this.isHandleMouseEvents()) {
      const handler = this.getHandler();
      if (label) {
        handler
          .listen(label, DomEvent.MOUSEOVER, this.handleMouseOver)
          .listen(label, DomEvent.MOUSEOUT, this.handleMouseOut)
          .listen(label, DomEvent.MOUSEDOWN, this.handleMouseDown)
          .listen(label, DomEvent.MOUSEUP, this.handleMouseUp)
          .listen(label, DomEvent.CLICK, this.requestToggle);
      }
      handler.listen(box, DomEvent.CLICK, this.requestToggle);
    }
    if (label && label != box && !aria.getLabel(box).trim())
      aria.setState(box, AriaState.LABELLEDBY, (label.id ||= this.makeId('lbl')));
  }

  /** Space toggles the box. Enter is left for a form or a dialog. */
  protected override handleKeyEventInternal(event: KeyEvent): boolean {
    if (event.keyCode == KeyCodes.SPACE) {
      this.performActionInternal(event);
      this.requestToggle(event);
    }
    return false;
  }

  private requestToggle(event: BrowserEvent): void {
    // A label around the box would hear the click too.
    event.stopPropagation();
    const isOnLink = (event.target as HTMLAnchorElement).href;
    if (!this.isEnabled() || isOnLink) return;
    if (!this.dispatchEvent(this.checked ? EventType.UNCHECK : EventType.CHECK)) return;
    event.preventDefault();
    this.toggle();
    this.dispatchEvent(EventType.CHANGE);
  }
}

setDecorator(CheckboxRenderer.CSS_CLASS, () => new Checkbox());
