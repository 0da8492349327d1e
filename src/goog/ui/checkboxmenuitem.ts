/**
 * @fileoverview A menu item that is on or off.
 * @provide goog.ui.CheckBoxMenuItem = CheckBoxMenuItem
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {setDecorator} from './_decorators.js';
import type {ControlContent} from './controlcontent.js';
import {MenuItem} from './menuitem.js';

/** A menu item that each action checks or unchecks. */
export class CheckBoxMenuItem extends MenuItem {
  constructor(content: ControlContent, model?: unknown, domHelper?: DomHelper | null) {
    super(content, model, domHelper);
    this.setCheckable(true);
  }
}

setDecorator(getCssName('goog-checkbox-menuitem'), () => new CheckBoxMenuItem(null));
