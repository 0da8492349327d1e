/** @fileoverview The events, states and errors that all components share. */

/** What components send. Most are sent before the change, and a listener may veto it. */
export enum EventType {
  BEFORE_SHOW = 'beforeshow',
  SHOW = 'show',
  HIDE = 'hide',
  DISABLE = 'disable',
  ENABLE = 'enable',
  HIGHLIGHT = 'highlight',
  UNHIGHLIGHT = 'unhighlight',
  ACTIVATE = 'activate',
  DEACTIVATE = 'deactivate',
  SELECT = 'select',
  UNSELECT = 'unselect',
  CHECK = 'check',
  UNCHECK = 'uncheck',
  FOCUS = 'focus',
  BLUR = 'blur',
  OPEN = 'open',
  CLOSE = 'close',
  /** The pointer has come over it. */
  ENTER = 'enter',
  /** The pointer has left it. */
  LEAVE = 'leave',
  /** The user has set it off, by a click or a key. */
  ACTION = 'action',
  /** Its value has changed. */
  CHANGE = 'change',
}

/** The bits of a control's state. */
export enum State {
  /** As a mask, every state. */
  ALL = 0xff,
  DISABLED = 0x01,
  /** Highlighted, by the pointer or by the keyboard. */
  HOVER = 0x02,
  /** Being pressed. */
  ACTIVE = 0x04,
  SELECTED = 0x08,
  CHECKED = 0x10,
  FOCUSED = 0x20,
  /** Showing its menu or its children. */
  OPENED = 0x40,
}

/** The messages of the errors that components throw. */
export enum ComponentError {
  NOT_SUPPORTED = 'Method not supported',
  DECORATE_INVALID = 'Invalid element to decorate',
  ALREADY_RENDERED = 'Component already rendered',
  PARENT_UNABLE_TO_BE_SET = 'Unable to set parent component',
  CHILD_INDEX_OUT_OF_BOUNDS = 'Child component index out of bounds',
  NOT_OUR_CHILD = 'Child is not in parent component',
  NOT_IN_DOCUMENT = 'Operation not supported while component is not in document',
  STATE_INVALID = 'Invalid component state',
}

/** The events of entering and of leaving each state, from the lowest bit up. */
const TRANSITIONS: EventType[][] = [
  [EventType.DISABLE, EventType.ENABLE],
  [EventType.HIGHLIGHT, EventType.UNHIGHLIGHT],
  [EventType.ACTIVATE, EventType.DEACTIVATE],
  [EventType.SELECT, EventType.UNSELECT],
  [EventType.CHECK, EventType.UNCHECK],
  [EventType.FOCUS, EventType.BLUR],
  [EventType.OPEN, EventType.CLOSE],
];

/** The event that announces entering or leaving a single state. */
export function getStateTransitionEvent(state: State, isEntering: boolean): EventType {
  for (let bit = 0; bit < TRANSITIONS.length; bit++) {
    if (state === 1 << bit) return TRANSITIONS[bit][isEntering ? 0 : 1];
  }
  throw new Error(ComponentError.STATE_INVALID);
}
