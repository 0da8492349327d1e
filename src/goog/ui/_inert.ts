/** @fileoverview Controls that are only for show. */

import {State} from './component.js';
import type {Control} from './control.js';

/** Takes away all of a control's states, and leaves it disabled for good. */
export function makeInert(control: Control): void {
  [State.DISABLED, State.HOVER, State.ACTIVE, State.FOCUSED].forEach((state) =>
    control.setSupportedState(state, false),
  );
  control.setStateInternal(State.DISABLED);
}
