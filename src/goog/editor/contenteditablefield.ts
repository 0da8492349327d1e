/**
 * @fileoverview Rich text that is edited where it stands, in every browser.
 * @suppress {visibility} The logger is set on the prototype.
 * @provide goog.editor.ContentEditableField = ContentEditableField
 */

import {assert} from '../asserts/asserts.js';
import type {TrustedResourceUrl} from '../html/trustedresourceurl.js';
import * as log from '../log/log.js';
import {pure} from '../reflect/_pure.js';
import {Field} from './field.js';

/** The lightest field. The page's own rules give it its look and its height. */
export class ContentEditableField extends Field {
  constructor(id: string, doc?: Document | null) {
    super(id, doc);
  }

  override usesIframe(): boolean {
    return false;
  }

  protected override makeEditableInternal(source?: TrustedResourceUrl): void {
    const element = this.getOriginalElement() as HTMLElement;
    if (!element) return;
    this.setupFieldObject(element);
    element.contentEditable = 'true';
    this.injectContents(element.innerHTML, element);
    this.handleFieldLoad();
  }

  protected override installStyles(): void {
    assert(!this.cssStyles.getTypedStringValue(), 'Style a ContentEditableField from its page.');
  }

  /** There is no frame to make editable. */
  protected override turnOnDesignModeGecko(): void {}

  /** The element never left the page. */
  protected override restoreDom(): void {}
}

ContentEditableField.prototype.logger = pure(() =>
  log.getLogger('goog.editor.ContentEditableField'),
);
