/** @fileoverview Turns the mouse in a field into its events. */

import {getAncestorByTagNameAndClass} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {EventHandler} from '../events/eventhandler.js';
import {EventType} from './_events.js';
import type {Field} from './field.js';

function stayOnPage(event: BrowserEvent): void {
  if (getAncestorByTagNameAndClass(event.target, 'A')) event.preventDefault();
}

/** With a handler for `outside`, a press in the field may end anywhere in its document. */
export function listenToMouse(
  field: Field,
  blocksLinks: boolean,
  outside: EventHandler<Field> | null,
): void {
  const finishSelecting = (event: BrowserEvent): void => {
    field.dispatchEvent(EventType.BEFORESELECTIONCHANGE);
    field.dispatchSelectionChangeEvent(event);
  };
  if (blocksLinks) field.addListener('click', stayOnPage);
  if (!outside) return field.addListener('mouseup', finishSelecting);

  let isPressed = false;
  field.addListener(['mousedown', 'dragstart'], (event: BrowserEvent) => {
    isPressed = event.type === 'mousedown';
  });
  outside.listen(field.getEditableDomHelper().getDocument(), 'mouseup', (event: BrowserEvent) => {
    if (!isPressed) return;
    isPressed = false;
    finishSelecting(event);
  });
}
