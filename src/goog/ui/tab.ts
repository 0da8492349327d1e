/**
 * @fileoverview One tab of a tab bar.
 * @provide goog.ui.Tab = Tab
 * @sideEffects
 */

import type {DomHelper} from '../dom/dom.js';
import {setDecorator} from './_decorators.js';
import {State} from './component.js';
import {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {TabRenderer} from './tabrenderer.js';

/** A control that can be selected, and announces that and being disabled to its `TabBar`. */
export class Tab extends Control {
  private tooltip?: string;

  constructor(
    content: ControlContent,
    renderer?: TabRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(content, renderer || TabRenderer.getInstance(), domHelper);
    this.setSupportedState(State.SELECTED, true);
    this.setDispatchTransitionEvents(State.DISABLED | State.SELECTED, true);
  }

  /** The tooltip, if there is one. */
  getTooltip(): string | undefined {
    return this.tooltip;
  }

  /** Sets the tooltip. */
  setTooltip(tooltip: string): void {
    (this.getRenderer() as TabRenderer).setTooltip(this.getElement(), tooltip);
    this.setTooltipInternal(tooltip);
  }

  /** Notes the tooltip, without touching the markup. This is for renderers. */
  setTooltipInternal(tooltip: string): void {
    this.tooltip = tooltip;
  }
}

setDecorator(TabRenderer.CSS_CLASS, () => new Tab(null));
