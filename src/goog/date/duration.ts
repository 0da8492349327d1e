/**
 * @fileoverview Puts a length of time into words.
 * @provide goog.date.duration
 */

import {getMsg} from '../../base/base.js';
import {DateTimeFormat} from '../i18n/datetimeformat.js';
import {MessageFormat} from '../i18n/messageformat.js';

function phrase(message: string, count: number): string {
  return new MessageFormat(message).format({
    'COUNT': count,
    'TEXT': DateTimeFormat.localizeNumbers(count),
  });
}

/** "1 day 2 hours 3 minutes", without the units that are zero. Seconds and the sign are dropped. */
export function format(milliseconds: number): string {
  const total = Math.floor(Math.abs(milliseconds) / 60000);
  if (total === 0) {
    /** @desc A length of time that is shorter than one minute. */
    const MSG_ZERO_MINUTES = getMsg('0 minutes');
    return MSG_ZERO_MINUTES;
  }
  const days = Math.floor(total / 1440);
  const hours = Math.floor(total / 60) % 24;
  const minutes = total % 60;

  /** @desc The days in a length of time. TEXT is their number. */
  const MSG_DURATION_DAYS = getMsg('{COUNT, plural, =0 {}=1 {{TEXT} day}other {{TEXT} days}}');
  /** @desc The hours in a length of time. TEXT is their number. */
  const MSG_DURATION_HOURS = getMsg('{COUNT, plural, =0 {}=1 {{TEXT} hour}other {{TEXT} hours}}');
  /** @desc The minutes in a length of time. TEXT is their number. */
  const MSG_DURATION_MINUTES = getMsg(
    '{COUNT, plural, =0 {}=1 {{TEXT} minute}other {{TEXT} minutes}}',
  );
  /** @desc Joins days, hours and minutes. Any of them may be empty, and each separator is a space or empty. */
  const MSG_CONCATENATED_DURATION_TEXT = getMsg(
    '{$daysPart}{$daysSeparator}{$hoursPart}{$hoursSeparator}{$minutesPart}',
    {
      'daysPart': phrase(MSG_DURATION_DAYS, days),
      'hoursPart': phrase(MSG_DURATION_HOURS, hours),
      'minutesPart': phrase(MSG_DURATION_MINUTES, minutes),
      'daysSeparator': days && (hours || minutes) ? ' ' : '',
      'hoursSeparator': hours && minutes ? ' ' : '',
    },
  );
  return MSG_CONCATENATED_DURATION_TEXT;
}
