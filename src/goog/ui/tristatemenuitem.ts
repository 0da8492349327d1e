/**
 * @fileoverview A menu item that is on, off or partly on.
 * @provide goog.ui.TriStateMenuItem = TriStateMenuItem
 * @provide goog.ui.TriStateMenuItem.State
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import * as classlist from '../dom/classlist.js';
import type {DomHelper} from '../dom/dom.js';
import type {Event as GoogEvent} from '../events/event.js';
import {setDecorator} from './_decorators.js';
import {State} from './_tristate.js';
import {EventType, State as ControlState} from './component.js';
import type {ControlContent} from './controlcontent.js';
import {MenuItem} from './menuitem.js';
import type {MenuItemRenderer} from './menuitemrenderer.js';
import {TriStateMenuItemRenderer} from './tristatemenuitemrenderer.js';

export {State} from './_tristate.js';

/**
 * Each action moves it on to its next state. The user can come back to the partial one only if the
 * program set that last, or it is always allowed.
 * @final
 */
export class TriStateMenuItem extends MenuItem {
  private checkedState: State = State.NOT_CHECKED;
  private wasSetToPartial: boolean = false;
  private readonly alwaysAllowsPartial: boolean;

  constructor(
    content: ControlContent,
    model?: unknown,
    domHelper?: DomHelper | null,
    renderer?: MenuItemRenderer | null,
    alwaysAllowsPartial?: boolean,
  ) {
    super(content, model, domHelper, renderer || new TriStateMenuItemRenderer());
    this.alwaysAllowsPartial = !!alwaysAllowsPartial;
    this.setCheckable(true);
  }

  override createDom(): void {
    super.createDom();
    if (this.checkedState) this.showState();
  }

  /** How far it is checked. */
  getCheckedState(): State {
    return this.checkedState;
  }

  /** Sets how far it is checked, unless `check` or `uncheck` is vetoed. */
  setCheckedState(state: State): void {
    this.moveTo(state);
    this.wasSetToPartial = state === State.PARTIALLY_CHECKED;
  }

  /** A click on the box, or on an item that began as partial, sends `change`, which leaves the menu open. */
  protected override performActionInternal(cause: GoogEvent | null): boolean {
    const next = ((this.getCheckedState() + 1) % 3) as State;
    const skips =
      next === State.PARTIALLY_CHECKED && !this.alwaysAllowsPartial && !this.wasSetToPartial;
    this.moveTo(skips ? State.FULLY_CHECKED : next);
    const boxClass = getCssName(this.getRenderer().getCssClass(), 'checkbox');
    const target = cause && (cause.target as Element | null);
    const isOnBox = !!target && classlist.contains(target, boxClass);
    return this.dispatchEvent(
      isOnBox || this.wasSetToPartial ? EventType.CHANGE : EventType.ACTION,
    );
  }

  private moveTo(state: State): void {
    const isChecked = state !== State.NOT_CHECKED;
    if (!this.dispatchEvent(isChecked ? EventType.CHECK : EventType.UNCHECK)) return;
    this.setState(ControlState.CHECKED, isChecked);
    this.checkedState = state;
    this.showState();
  }

  private showState(): void {
    const renderer = this.getRenderer();
    const base = renderer.getCssClass();
    const state = this.getCheckedState();
    renderer.enableExtraClassName(
      this,
      getCssName(base, 'partially-checked'),
      state === State.PARTIALLY_CHECKED,
    );
    renderer.enableExtraClassName(
      this,
      getCssName(base, 'fully-checked'),
      state === State.FULLY_CHECKED,
    );
  }
}

setDecorator(TriStateMenuItemRenderer.CSS_CLASS, () => new TriStateMenuItem(null));
