/**
 * @fileoverview A mock field, for the tests of plugins.
 * @provide goog.testing.editor.FieldMock = FieldMock
 */

import type {AbstractRange} from '../../dom/abstractrange.js';
import {getDomHelper} from '../../dom/dom.js';
import {createFromWindow} from '../../dom/range.js';
import type {SavedRange} from '../../dom/savedrange.js';
import {Field} from '../../editor/field.js';
import {LooseMock} from '../loosemock.js';
import {ignoreArgument} from '../mockmatchers.js';

function allowCommonCalls(
  field: any,
  view: Window,
  appView?: Window | null,
  range?: AbstractRange | null,
): void {
  field
    .getAppWindow()
    .$anyTimes()
    .$returns(appView || view);
  field.getEditableDomHelper().$anyTimes().$returns(getDomHelper(view.document));
  field.getBaseZindex().$anyTimes().$returns(0);
  field.usesIframe().$anyTimes();
  field
    .getRange()
    .$anyTimes()
    .$does(() => range || createFromWindow(view));
  field
    .restoreSavedRange(ignoreArgument)
    .$anyTimes()
    .$does((saved?: SavedRange) => {
      saved?.restore();
      field.focus();
    });
}

/**
 * Answers the common questions about windows, the selection and its modes any number of times.
 * @final
 */
export class FieldMock extends LooseMock {
  inModalMode: () => boolean;
  setModalMode: (isModal: boolean) => void;
  isUneditable: () => boolean;
  setUneditable: (isUneditable: boolean) => void;

  /** By default the field is in this window, shows its dialogs there, and has that window's selection. */
  constructor(view?: Window | null, appView?: Window | null, range?: AbstractRange | null) {
    super(Field);
    allowCommonCalls(this, view || window, appView, range);

    let modal = false;
    let uneditable = false;
    this.inModalMode = () => modal;
    this.setModalMode = (isModal) => void (modal = isModal);
    this.isUneditable = () => uneditable;
    this.setUneditable = (isUneditable) => void (uneditable = isUneditable);
  }
}
