/**
 * @fileoverview Shortcuts for headings.
 * @provide goog.editor.plugins.HeaderFormatter = HeaderFormatter
 */

import type {BrowserEvent} from '../../events/browserevent.js';
import {GECKO} from '../../useragent/useragent.js';
import {Command} from '../command.js';
import {Plugin} from '../plugin.js';

/** The tags that have a shortcut. */
export enum HEADER_COMMAND {
  H1 = 'H1',
  H2 = 'H2',
  H3 = 'H3',
  H4 = 'H4',
}

/** Ctrl+1 to Ctrl+4, or on a Mac Command, run `FORMAT_BLOCK` with the heading of that rank. */
export class HeaderFormatter extends Plugin {
  constructor() {
    super();
  }

  override getTrogClassId(): string {
    return 'HeaderFormatter';
  }

  override handleKeyboardShortcut(event: BrowserEvent, key: string, hasModifier: boolean): boolean {
    if (!hasModifier || !/^[1-4]$/.test(key)) return false;
    this.getFieldObject().execCommand(Command.FORMAT_BLOCK, `H${key}`);
    // Or Firefox would switch to the tab with that number.
    if (GECKO) event.stopPropagation();
    return true;
  }
}
