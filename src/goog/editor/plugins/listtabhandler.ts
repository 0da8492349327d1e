/**
 * @fileoverview Indents the items of a list by the Tab key.
 * @provide goog.editor.plugins.ListTabHandler = ListTabHandler
 */

import {TagName} from '../../dom/tagname.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import {Command} from '../command.js';
import {intersectsTag} from '../range.js';
import {AbstractTabHandler} from './abstracttabhandler.js';

/** In a list, Tab runs `INDENT` and Shift+Tab `OUTDENT`. */
export class ListTabHandler extends AbstractTabHandler {
  constructor() {
    super();
  }

  override getTrogClassId(): string {
    return 'ListTabHandler';
  }

  protected override handleTabKey(event: BrowserEvent): boolean {
    const field = this.getFieldObject();
    if (!intersectsTag(field.getRange()!, TagName.LI)) return false;
    field.execCommand(event.shiftKey ? Command.OUTDENT : Command.INDENT);
    event.preventDefault();
    return true;
  }
}
