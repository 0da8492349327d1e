/**
 * @fileoverview Types spaces for the Tab key.
 * @provide goog.editor.plugins.SpacesTabHandler = SpacesTabHandler
 */

import {TagName} from '../../dom/tagname.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import {runNative} from '../_native.js';
import {intersectsTag, placeCursorNextTo} from '../range.js';
import {AbstractTabHandler} from './abstracttabhandler.js';

/** None of them collapses with a neighbour, and a line can still wrap at the third. */
const FOUR_SPACES = '\xa0\xa0 \xa0';

/** Outside a list, Tab types four spaces and Shift+Tab does nothing. Neither then leaves the field. */
export class SpacesTabHandler extends AbstractTabHandler {
  constructor() {
    super();
  }

  override getTrogClassId(): string {
    return 'SpacesTabHandler';
  }

  protected override handleTabKey(event: BrowserEvent): boolean {
    const helper = this.getFieldDomHelper();
    const field = this.getFieldObject();
    let range = field.getRange()!;
    if (intersectsTag(range, TagName.LI)) return false;
    event.preventDefault();
    if (event.shiftKey) return true;

    // Deleting and inserting count as one change.
    field.stopChangeEvents(true, true);
    if (!range.isCollapsed()) {
      runNative(helper.getDocument(), 'delete');
      range = field.getRange()!;
    }
    const spaces = range.insertNode(helper.createDom('SPAN', null, FOUR_SPACES), false);
    field.dispatchChange();
    placeCursorNextTo(spaces, false);
    field.dispatchSelectionChangeEvent();
    return true;
  }
}
