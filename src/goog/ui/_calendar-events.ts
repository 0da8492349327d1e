/** @fileoverview The events of a `DatePicker`. */

import type {Date as GoogDate} from '../date/date.js';
import {Event as GoogEvent} from '../events/event.js';
import type {DatePicker} from './datepicker.js';

/** What a `DatePicker` sends. */
export enum Events {
  /** Another day, or none, is now the chosen one. */
  CHANGE = 'change',
  /** Another month now shows. The event's date is its first day. */
  CHANGE_ACTIVE_MONTH = 'changeActiveMonth',
  /** The calendar has more rows than before. */
  GRID_SIZE_INCREASE = 'gridSizeIncrease',
  /** A day, or none, has been chosen, even if it is the same one. */
  SELECT = 'select',
}

/**
 * An event about a day.
 * @final
 */
export class DatePickerEvent extends GoogEvent {
  /** The day, or null for none. */
  date: GoogDate | null;

  constructor(type: string, target: DatePicker | null, date: GoogDate | null) {
    super(type, target);
    this.date = date;
  }
}
