/** @fileoverview Controls that do not handle input themselves. */

import {State} from './component.js';
import type {Control} from './control.js';

/** Takes away all of a control's states, and leaves it disabled for good. */
export function makeInert(control: Control): void {
  [State.DISABLED, State.HOVER, State.ACTIVE, State.FOCUSED].forEach((state) =>
    control.setSupportedState(state, false),
  );
  control.setStateInternal(State.DISABLED);
}

/** For a native element, which sees to the mouse, the focus and its states. */
export function leaveInputToBrowser(control: Control): void {
  control.setHandleMouseEvents(false);
  control.setAutoStates(State.ALL, false);
  control.setSupportedState(State.FOCUSED, false);
}
