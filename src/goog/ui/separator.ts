/**
 * @fileoverview A line between the items of a menu or toolbar.
 * @provide goog.ui.Separator = Separator
 * @sideEffects
 */

import * as aria from '../a11y/aria/aria.js';
import {Role} from '../a11y/aria/roles.js';
import {assert} from '../asserts/asserts.js';
import type {DomHelper} from '../dom/dom.js';
import {setDecorator} from './_decorators.js';
import {makeInert} from './_inert.js';
import {Control} from './control.js';
import {MenuSeparatorRenderer} from './menuseparatorrenderer.js';

/** A control with no content and no states. */
export class Separator extends Control {
  constructor(renderer?: MenuSeparatorRenderer | null, domHelper?: DomHelper | null) {
    super(null, renderer || MenuSeparatorRenderer.getInstance(), domHelper);
    makeInert(this);
  }

  override enterDocument(): void {
    super.enterDocument();
    const element = assert(this.getElement(), 'The DOM element for the separator cannot be null.');
    aria.setRole(element!, Role.SEPARATOR);
  }
}

setDecorator(MenuSeparatorRenderer.CSS_CLASS, () => new Separator());
