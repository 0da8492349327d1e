/**
 * @fileoverview The markup of a tab.
 * @provide goog.ui.TabRenderer = TabRenderer
 */

import {getCssName} from '../../base/base.js';
import {Role} from '../a11y/aria/roles.js';
import {instanceOf} from '../singleton/_instances.js';
import {State} from './component.js';
import type {Control} from './control.js';
import {ControlRenderer} from './controlrenderer.js';
import type {Tab} from './tab.js';
import type {TabBar} from './tabbar.js';

/** One element, whose `title` is the tooltip. */
export class TabRenderer extends ControlRenderer {
  static override CSS_CLASS: string = getCssName('goog-tab');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): TabRenderer {
    return instanceOf(TabRenderer);
  }

  override getCssClass(): string {
    return TabRenderer.CSS_CLASS;
  }

  override getAriaRole(): Role {
    return Role.TAB;
  }

  override createDom(tab: Control): Element | null {
    const element = super.createDom(tab);
    const tooltip = (tab as Tab).getTooltip();
    if (tooltip) this.setTooltip(element, tooltip);
    return element;
  }

  override decorate(tab: Control, element: Element): Element | null {
    const root = super.decorate(tab, element);
    const tooltip = this.getTooltip(root);
    if (tooltip) (tab as Tab).setTooltipInternal(tooltip);
    const bar = tab.isSelected() ? (tab.getParent() as TabBar | null) : null;
    if (typeof bar?.setSelectedTab === 'function') {
      // The bar learns of a selection only when the state changes.
      tab.setState(State.SELECTED, false);
      bar.setSelectedTab(tab);
    }
    return root;
  }

  /** The tooltip of a tab's element, or an empty string. */
  getTooltip(element: Element | null): string {
    return (element as HTMLElement).title || '';
  }

  /** Sets the tooltip of a tab's element. */
  setTooltip(element: Element | null, tooltip: string | null | undefined): void {
    if (element) (element as HTMLElement).title = tooltip || '';
  }
}
