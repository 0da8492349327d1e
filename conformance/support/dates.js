// Helpers for the specs of goog.date and goog.i18n.
import fc from 'fast-check';

/** Zones with half-hour changes, a skipped midnight, an odd offset and a skipped day. */
export const ODD_ZONES = [
  'Australia/Lord_Howe',
  'America/Sao_Paulo',
  'Asia/Kathmandu',
  'Pacific/Apia',
];

/** Runs `body` with the host in another time zone. Only Node can do that. */
export function inZone(zone, body) {
  const before = process.env.TZ;
  process.env.TZ = zone;
  try {
    return body();
  } finally {
    if (before === undefined) delete process.env.TZ;
    else process.env.TZ = before;
  }
}

/** Runs `body` with the clock stopped at `date`. */
export function at(date, body) {
  const {now} = Date;
  Date.now = () => +date;
  try {
    return body();
  } finally {
    Date.now = now;
  }
}

/** Instants from 1971 to 2037, in milliseconds. */
export const instants = fc
  .integer({min: 366, max: 24700})
  .chain((day) => fc.nat(86399999).map((time) => day * 864e5 + time));

/** Los Angeles in 2021, as TimeZone.createTimeZone takes it. */
export const PACIFIC = {
  'id': 'America/Los_Angeles',
  'std_offset': -480,
  'names': ['PST', 'Pacific Standard Time', 'PDT', 'Pacific Daylight Time'],
  'names_ext': {
    'STD_LONG_NAME_GMT': 'GMT-08:00',
    'STD_GENERIC_LOCATION': 'Los Angeles Time',
    'DST_LONG_NAME_GMT': 'GMT-07:00',
    'DST_GENERIC_LOCATION': 'Los Angeles Summer',
  },
  'transitions': [Date.UTC(2021, 2, 14, 10) / 36e5, 60, Date.UTC(2021, 10, 7, 9) / 36e5, 0],
};
