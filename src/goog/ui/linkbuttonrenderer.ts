/**
 * @fileoverview The look of `css/linkbutton.css`.
 * @provide goog.ui.LinkButtonRenderer = LinkButtonRenderer
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import {instanceOf} from '../singleton/_instances.js';
import {setDecorator} from './_decorators.js';
import {Button} from './button.js';
import {FlatButtonRenderer} from './flatbuttonrenderer.js';

/** A flat button that looks like a link. */
export class LinkButtonRenderer extends FlatButtonRenderer {
  static override CSS_CLASS: string = getCssName('goog-link-button');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): LinkButtonRenderer {
    return instanceOf(LinkButtonRenderer);
  }

  override getCssClass(): string {
    return LinkButtonRenderer.CSS_CLASS;
  }
}

setDecorator(
  LinkButtonRenderer.CSS_CLASS,
  () => new Button(null, LinkButtonRenderer.getInstance()),
);
