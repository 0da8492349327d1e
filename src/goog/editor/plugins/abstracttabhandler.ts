/**
 * @fileoverview The base class of plugins that give the Tab key a meaning.
 * @provide goog.editor.plugins.AbstractTabHandler = AbstractTabHandler
 */

import {abstractMethod} from '../../../base/base.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import {KeyCodes} from '../../events/keycodes.js';
import {GECKO} from '../../useragent/useragent.js';
import {Plugin} from '../plugin.js';

/** Passes Tab and Shift+Tab to `handleTabKey`. With Ctrl or Meta, the key stays the browser's. */
export class AbstractTabHandler extends Plugin {
  constructor() {
    super();
  }

  override getTrogClassId(): string {
    return abstractMethod();
  }

  override handleKeyboardShortcut(event: BrowserEvent, key: string, hasModifier: boolean): boolean {
    // Firefox gives the field the keys that are meant for a dialog with no input.
    if (GECKO && this.getFieldObject().inModalMode()) return false;
    const isTab = event.keyCode == KeyCodes.TAB && !event.ctrlKey && !event.metaKey;
    return isTab && this.handleTabKey(event);
  }

  /** Tells whether it used the key. */
  protected handleTabKey(event: BrowserEvent): boolean {
    return abstractMethod();
  }
}
