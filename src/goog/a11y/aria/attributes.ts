/**
 * @fileoverview The ARIA states and properties. Loading this also loads the enums of their values.
 * @provide goog.a11y.aria.State = State
 */

import './autocompletevalues.js';
import './checkedvalues.js';
import './dropeffectvalues.js';
import './expandedvalues.js';
import './grabbedvalues.js';
import './invalidvalues.js';
import './livepriority.js';
import './orientationvalues.js';
import './pressedvalues.js';
import './relevantvalues.js';
import './selectedvalues.js';
import './sortvalues.js';

/** The names of attributes, less `aria-`. */
export enum State {
  ACTIVEDESCENDANT = 'activedescendant',
  ATOMIC = 'atomic',
  AUTOCOMPLETE = 'autocomplete',
  BUSY = 'busy',
  CHECKED = 'checked',
  COLINDEX = 'colindex',
  CONTROLS = 'controls',
  CURRENT = 'current',
  DESCRIBEDBY = 'describedby',
  DISABLED = 'disabled',
  DROPEFFECT = 'dropeffect',
  EXPANDED = 'expanded',
  FLOWTO = 'flowto',
  GRABBED = 'grabbed',
  HASPOPUP = 'haspopup',
  HIDDEN = 'hidden',
  INVALID = 'invalid',
  LABEL = 'label',
  LABELLEDBY = 'labelledby',
  LEVEL = 'level',
  LIVE = 'live',
  MULTILINE = 'multiline',
  MULTISELECTABLE = 'multiselectable',
  ORIENTATION = 'orientation',
  OWNS = 'owns',
  POSINSET = 'posinset',
  PRESSED = 'pressed',
  READONLY = 'readonly',
  RELEVANT = 'relevant',
  REQUIRED = 'required',
  ROWINDEX = 'rowindex',
  SELECTED = 'selected',
  SETSIZE = 'setsize',
  SORT = 'sort',
  VALUEMAX = 'valuemax',
  VALUEMIN = 'valuemin',
  VALUENOW = 'valuenow',
  VALUETEXT = 'valuetext',
}
