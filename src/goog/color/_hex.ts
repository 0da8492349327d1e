/** @fileoverview Colours as hexadecimal digits, with or without alpha. */

/** Pads one digit to two. */
export function prependZeroIfNecessaryHelper(digits: string): string {
  return digits.length == 1 ? `0${digits}` : digits;
}

/** Adds a `#` unless `text` starts with one. */
export function prependHashIfNecessaryHelper(text: string): string {
  return text.charAt(0) == '#' ? text : `#${text}`;
}

/** `#` and two lower-case digits for each of `count` channels, if `text` has one or two for each. */
export function expandHex(text: string, count: number): string | null {
  if (!/^#[\da-f]+$/i.test(text)) return null;
  if (text.length == count + 1) return text.replace(/\w/g, '$&$&').toLowerCase();
  return text.length == 2 * count + 1 ? text.toLowerCase() : null;
}

/** The channels of what `expandHex` gave. */
export function channelsOf(hex: string): number[] {
  const bits = parseInt(hex.slice(1), 16);
  const channels: number[] = [];
  for (let shift = (hex.length - 3) * 4; shift >= 0; shift -= 8)
    channels.push((bits >> shift) & 0xff);
  return channels;
}

/** Rewrites the percentages of `rgb(100%, 0%, 20%)` or `rgba(…)` as channels from 0 to 255. */
export function withoutPercentages(text: string): string {
  return text.replace(/^\s*rgba?\((?:(?:\d+|\d*\.\d+)%(?:,\s*|\))){3}/i, (channels) =>
    channels.replace(/([\d.]+)%/g, (_percentage, share) => `${Math.round((share * 255) / 100)}`),
  );
}

/** The numbers that the groups of `pattern` find in `text`, if none is above its limit. */
export function matchChannels(text: string, pattern: RegExp, limits: number[]): number[] | null {
  const channels = text.match(pattern)?.slice(1).map(Number);
  return channels?.every((value, at) => value <= limits[at]) ? channels : null;
}
