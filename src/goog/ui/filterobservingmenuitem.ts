/**
 * @fileoverview An item of a `FilteredMenu` that changes with the filter.
 * @provide goog.ui.FilterObservingMenuItem = FilterObservingMenuItem
 * @sideEffects
 */

import type {DomHelper} from '../dom/dom.js';
import {setDecorator} from './_decorators.js';
import type {ControlContent} from './controlcontent.js';
import {FilterObservingMenuItemRenderer} from './filterobservingmenuitemrenderer.js';
import {MenuItem} from './menuitem.js';
import type {MenuItemRenderer} from './menuitemrenderer.js';

/** Is never filtered out. Its observer hears of the filter instead, to offer "Create …" for example. */
export class FilterObservingMenuItem extends MenuItem {
  private observer: Function | null = null;

  constructor(
    content: ControlContent,
    model?: unknown,
    domHelper?: DomHelper | null,
    renderer?: MenuItemRenderer | null,
  ) {
    super(content, model, domHelper, renderer || new FilterObservingMenuItemRenderer());
  }

  override enterDocument(): void {
    super.enterDocument();
    this.callObserver();
  }

  /** Sets the observer, and calls it with no filter. */
  setObserver(observer: ((item: FilterObservingMenuItem, filter: string) => unknown) | null): void {
    this.observer = observer;
    this.callObserver();
  }

  /** Tells the observer of a filter. */
  callObserver(filter?: string | null): void {
    if (this.observer) this.observer(this, filter || '');
  }
}

setDecorator(FilterObservingMenuItemRenderer.CSS_CLASS, () => new FilterObservingMenuItem(null));
