/**
 * @fileoverview A heading among the items of a menu.
 * @provide goog.ui.MenuHeader = MenuHeader
 * @sideEffects
 */

import type {DomHelper} from '../dom/dom.js';
import {setDecorator} from './_decorators.js';
import {makeInert} from './_inert.js';
import {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {MenuHeaderRenderer} from './menuheaderrenderer.js';

/** A control with content but no states. */
export class MenuHeader extends Control {
  constructor(
    content: ControlContent,
    domHelper?: DomHelper | null,
    renderer?: MenuHeaderRenderer | null,
  ) {
    super(content, renderer || MenuHeaderRenderer.getInstance(), domHelper);
    makeInert(this);
  }
}

setDecorator(MenuHeaderRenderer.CSS_CLASS, () => new MenuHeader(null));
