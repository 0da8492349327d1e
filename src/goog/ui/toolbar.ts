/**
 * @fileoverview A row or column of buttons.
 * @provide goog.ui.Toolbar = Toolbar
 */

import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Orientation} from './_orientation.js';
import {Container} from './container.js';
import {ToolbarRenderer} from './toolbarrenderer.js';

/** One tab stop, within which the arrow keys move. */
export class Toolbar extends Container {
  constructor(
    renderer?: ToolbarRenderer | null,
    orientation?: Orientation | null,
    domHelper?: DomHelper | null,
  ) {
    super(orientation, renderer || ToolbarRenderer.getInstance(), domHelper);
  }

  /** Highlights the first control, unless the focus comes from a press on one. */
  override handleFocus(event: BrowserEvent | null): void {
    super.handleFocus(event);
    if (!this.isMouseButtonPressed()) this.highlightFirst();
  }
}
