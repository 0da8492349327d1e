/**
 * @fileoverview The look of `css/menu.css`.
 * @provide goog.ui.MenuRenderer = MenuRenderer
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import * as dom from '../dom/dom.js';
import {instanceOf} from '../singleton/_instances.js';
import type {Container} from './container.js';
import {ContainerRenderer} from './containerrenderer.js';
import type {Control} from './control.js';
import type {Menu} from './menu.js';
import {Separator} from './separator.js';

/** Draws a menu. It also decorates a `ul`, and takes an `hr` for a separator. */
export class MenuRenderer extends ContainerRenderer {
  static override CSS_CLASS: string = getCssName('goog-menu');

  constructor(ariaRole?: string) {
    super(ariaRole || Role.MENU);
  }

  /** The shared instance. */
  static override getInstance(): MenuRenderer {
    return instanceOf(MenuRenderer);
  }

  override getCssClass(): string {
    return MenuRenderer.CSS_CLASS;
  }

  override canDecorate(element: Element): boolean {
    return element.tagName === 'UL' || super.canDecorate(element);
  }

  override getDecoratorForChild(element: Element): Control | null {
    return element.tagName === 'HR' ? new Separator() : super.getDecoratorForChild(element);
  }

  override initializeDom(menu: Container): void {
    super.initializeDom(menu);
    aria.setState(menu.getElement()!, AriaState.HASPOPUP, 'true');
  }

  /** Tells whether an element is in the menu's own markup. */
  containsElement(menu: Menu, element: Element | null): boolean {
    return dom.contains(menu.getElement(), element);
  }
}
