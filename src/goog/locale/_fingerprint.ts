/** @fileoverview Tells time zones apart by their offsets in 2005 and 2006. */

/** Instants, in seconds, that fall between the zones' changes of clock. */
const PROBES = [
  1109635200, 1128902400, 1130657000, 1143333000, 1143806400, 1145000000, 1146380000, 1152489600,
  1159800000, 1159500000, 1162095000, 1162075000, 1162105500,
];

/** `offsetAt` gives the minutes behind UTC at an instant in milliseconds. */
export function fingerprintOf(offsetAt: (instant: number) => number): number {
  const halfHours = PROBES.map((seconds) => 48 + offsetAt(seconds * 1000) / 30);
  const isFixed = halfHours.every((offset) => offset === halfHours[0]);
  return isFixed ? halfHours[0] : halfHours.reduce((hash, offset) => (hash << 2) ^ offset, 0);
}
