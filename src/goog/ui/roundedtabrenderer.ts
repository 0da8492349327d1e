/**
 * @fileoverview Tabs whose rounded corners are made of elements.
 * @provide goog.ui.RoundedTabRenderer = RoundedTabRenderer
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {instanceOf} from '../singleton/_instances.js';
import {setDecorator} from './_decorators.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {Tab} from './tab.js';
import {Location} from './tabbar.js';
import type {TabBar} from './tabbar.js';
import {TabRenderer} from './tabrenderer.js';

function rowOf(helper: DomHelper, content: Element[]): Element {
  return helper.createDom('TR', null, helper.createDom('TD', {'noWrap': true}, content));
}

/**
 * A table with a row for the caption, and one for each edge that faces away from the content. The tab
 * must be in a `TabBar` before it gets its element.
 * @final
 */
export class RoundedTabRenderer extends TabRenderer {
  static override CSS_CLASS: string = getCssName('goog-rounded-tab');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): RoundedTabRenderer {
    return instanceOf(RoundedTabRenderer);
  }

  override getCssClass(): string {
    return RoundedTabRenderer.CSS_CLASS;
  }

  override createDom(tab: Control): Element | null {
    return this.decorate(tab, super.createDom(tab)!);
  }

  override decorate(tab: Control, element: Element): Element | null {
    if (!this.getContentElement(element)) {
      const location = (tab.getParent() as TabBar).getLocation();
      element.appendChild(this.createTab(tab.getDomHelper(), element.childNodes, location));
    }
    return super.decorate(tab, element);
  }

  override getContentElement(element: Element | null): Element | null {
    const className = getCssName(this.getStructuralCssClass(), 'caption');
    return element && dom.getElementsByTagNameAndClass('DIV', className, element)[0];
  }

  /** The whole table. */
  protected createTab(helper: DomHelper, caption: ControlContent, location: Location): Element {
    const body = helper.createDom(
      'TBODY',
      null,
      location == Location.BOTTOM ? null : this.createEdge(helper, true),
      this.createCaption(helper, caption),
      location == Location.TOP ? null : this.createEdge(helper, false),
    );
    const className = getCssName(this.getStructuralCssClass(), 'table');
    return helper.createDom(
      'TABLE',
      {'cellPadding': 0, 'cellSpacing': 0, 'class': className},
      body,
    );
  }

  /** The row with the caption. */
  protected createCaption(helper: DomHelper, caption: ControlContent): Element {
    const className = getCssName(this.getStructuralCssClass(), 'caption');
    return rowOf(helper, [helper.createDom('DIV', className, caption)]);
  }

  /** The row above or below the caption. */
  protected createEdge(helper: DomHelper, isTop: boolean): Element {
    const base = this.getStructuralCssClass();
    const inwards = [getCssName(base, 'outer-edge'), getCssName(base, 'inner-edge')];
    const classes = isTop ? inwards : inwards.reverse();
    return rowOf(
      helper,
      classes.map((name) => helper.createDom('DIV', name)),
    );
  }
}

setDecorator(RoundedTabRenderer.CSS_CLASS, () => new Tab(null, RoundedTabRenderer.getInstance()));
