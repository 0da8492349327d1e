/**
 * @fileoverview The kinds of form control.
 * @provide goog.dom.InputType = InputType
 */

/** What the `type` of an input, button, select or text area can be. */
export enum InputType {
  BUTTON = 'button',
  CHECKBOX = 'checkbox',
  COLOR = 'color',
  DATE = 'date',
  DATETIME = 'datetime',
  DATETIME_LOCAL = 'datetime-local',
  EMAIL = 'email',
  FILE = 'file',
  HIDDEN = 'hidden',
  IMAGE = 'image',
  MENU = 'menu',
  MONTH = 'month',
  NUMBER = 'number',
  PASSWORD = 'password',
  RADIO = 'radio',
  RANGE = 'range',
  RESET = 'reset',
  SEARCH = 'search',
  SELECT_MULTIPLE = 'select-multiple',
  SELECT_ONE = 'select-one',
  SUBMIT = 'submit',
  TEL = 'tel',
  TEXT = 'text',
  TEXTAREA = 'textarea',
  TIME = 'time',
  URL = 'url',
  WEEK = 'week',
}
