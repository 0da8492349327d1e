/**
 * @fileoverview A row of menu buttons.
 * @provide goog.ui.menuBar
 */

import type {DomHelper} from '../dom/dom.js';
import {Container} from './container.js';
import type {ContainerRenderer} from './containerrenderer.js';
import {MenuBarRenderer} from './menubarrenderer.js';

/** A new container with the look and the role of a menu bar. */
export function create(
  renderer?: ContainerRenderer | null,
  domHelper?: DomHelper | null,
): Container {
  return new Container(null, renderer || MenuBarRenderer.getInstance(), domHelper);
}
