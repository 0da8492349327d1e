/** @fileoverview How the states of a control show in its markup. */

import {getCssName} from '../../base/base.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import {assert} from '../asserts/asserts.js';
import {State} from './component.js';

/** The CSS class of each state, for a control whose structural class is `base`. */
export function classesOfStates(base: string): {[state: number]: string | undefined} {
  assert(!/\s/.test(base), "ControlRenderer has an invalid css class: '%s'", base);
  return {
    [State.DISABLED]: getCssName(base, 'disabled'),
    [State.HOVER]: getCssName(base, 'hover'),
    [State.ACTIVE]: getCssName(base, 'active'),
    [State.SELECTED]: getCssName(base, 'selected'),
    [State.CHECKED]: getCssName(base, 'checked'),
    [State.FOCUSED]: getCssName(base, 'focused'),
    [State.OPENED]: getCssName(base, 'open'),
  };
}

/** The ARIA attribute for a state, if it has one. Some roles have one word for both checked and selected. */
export function ariaStateOf(state: State, role: Role | null): AriaState | null {
  if (state === State.DISABLED) return AriaState.DISABLED;
  if (state === State.OPENED) return AriaState.EXPANDED;
  if (state !== State.CHECKED && state !== State.SELECTED) return null;
  switch (role) {
    case Role.BUTTON:
      return AriaState.PRESSED;
    case Role.CHECKBOX:
    case Role.RADIO:
    case Role.MENU_ITEM_CHECKBOX:
    case Role.MENU_ITEM_RADIO:
      return AriaState.CHECKED;
    case Role.MENU_ITEM:
    case Role.TAB:
    case Role.TREEITEM:
      return AriaState.SELECTED;
    default:
      return state === State.CHECKED ? AriaState.CHECKED : AriaState.SELECTED;
  }
}
