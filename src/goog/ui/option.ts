/**
 * @fileoverview One of the choices of a `Select`.
 * @provide goog.ui.Option = Option
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import type {Event as GoogEvent} from '../events/event.js';
import {setDecorator} from './_decorators.js';
import {EventType} from './component.js';
import type {ControlContent} from './controlcontent.js';
import {MenuItem} from './menuitem.js';

/** A menu item that is ticked while it is selected. */
class MenuOption extends MenuItem {
  constructor(content: ControlContent, model?: unknown, domHelper?: DomHelper | null) {
    super(content, model, domHelper);
    this.setSelectable(true);
  }

  /** Only sends `action`: it is for a selection model to select the item. */
  protected override performActionInternal(cause: GoogEvent | null): boolean {
    return this.dispatchEvent(EventType.ACTION);
  }
}

setDecorator(getCssName('goog-option'), () => new MenuOption(null));

export {MenuOption as Option};
