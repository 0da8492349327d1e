/**
 * @fileoverview A shortcut for links.
 * @provide goog.editor.plugins.LinkShortcutPlugin = LinkShortcutPlugin
 */

import type {BrowserEvent} from '../../events/browserevent.js';
import {Command} from '../command.js';
import type {Link} from '../link.js';
import {Plugin} from '../plugin.js';

/** Ctrl+K, or on a Mac Command+K, runs `LINK`. */
export class LinkShortcutPlugin extends Plugin {
  constructor() {
    super();
  }

  override getTrogClassId(): string {
    return 'LinkShortcutPlugin';
  }

  override handleKeyboardShortcut(event: BrowserEvent, key: string, hasModifier: boolean): boolean {
    if (!hasModifier || key != 'k' || event.shiftKey) return false;
    const field = this.getFieldObject();
    const unfinished = field.execCommand(Command.LINK) as Link | null;
    if (unfinished) unfinished.finishLinkCreation(field);
    return true;
  }
}
