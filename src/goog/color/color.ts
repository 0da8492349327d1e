/**
 * @fileoverview Parsing, converting and mixing opaque colours. "Hex" is `#rgb` or `#rrggbb`.
 * @provide goog.color
 * @provide goog.color.Hsl
 * @provide goog.color.Hsv
 * @provide goog.color.Rgb
 */

import {clamp, lerp} from '../math/math.js';
import {hasOwn} from '../object/_own.js';
import {
  channelsOf,
  expandHex,
  matchChannels,
  prependHashIfNecessaryHelper,
  withoutPercentages,
} from './_hex.js';
import {hslToRgb, hsvToRgb, rgbToHsl, rgbToHsv} from './_spaces.js';
import {names} from './names.js';

export {prependHashIfNecessaryHelper, prependZeroIfNecessaryHelper} from './_hex.js';
export {hslToRgb, hsvToRgb, rgbToHsl, rgbToHsv} from './_spaces.js';

/** Red, green and blue, each from 0 to 255. */
export type Rgb = number[] | null;
/** Hue in degrees, and saturation and lightness from 0 to 1. */
export type Hsl = number[] | null;
/** Hue in degrees, saturation from 0 to 1, and value from 0 to 255. */
export type Hsv = number[] | null;

function matchRgb(text: string): number[] | null {
  return matchChannels(
    withoutPercentages(text),
    /^(?:rgb)?\((0|[1-9]\d*),\s?(0|[1-9]\d*),\s?(0|[1-9]\d*)\)$/i,
    [255, 255, 255],
  );
}

function recognize(text: string): {hex: string; type: string} | null {
  const hex = expandHex(prependHashIfNecessaryHelper(text), 3);
  if (hex) return {hex, type: 'hex'};
  const rgb = matchRgb(text);
  if (rgb) return {hex: rgbArrayToHex(rgb), type: 'rgb'};
  const name = text.toLowerCase();
  return hasOwn(names, name) && names[name] ? {hex: names[name], type: 'named'} : null;
}

/** Reads hex with or without its `#`, `rgb(r, g, b)` or a name. `type` is `hex`, `rgb` or `named`. Throws on other text. */
export function parse(text: string): {hex: string; type: string} {
  const color = recognize(String(text));
  if (!color) throw new Error(`${text} is not a valid color string`);
  return color;
}

/** Tells whether `parse` can read `text`. */
export function isValidColor(text: string): boolean {
  return !!recognize(text);
}

/** Reads `rgb(r, g, b)`, also in percentages, or `(r, g, b)`. Throws on other text. */
export function parseRgb(text: string): number[] {
  const rgb = matchRgb(text);
  if (!rgb) throw new Error(`${text} is not a valid RGB color`);
  return rgb;
}

/** The form `#rrggbb`, in lower case. Throws unless `hex` is hex. */
export function normalizeHex(hex: string): string {
  const expanded = expandHex(hex, 3);
  if (!expanded) throw new Error(`'${hex}' is not a valid hex color`);
  return expanded;
}

/** Converts hex to RGB. */
export function hexToRgb(hex: string): number[] {
  return channelsOf(normalizeHex(hex));
}

/** Converts hex to `rgb(r,g,b)`. */
export function hexToRgbStyle(hex: string): string {
  return `rgb(${hexToRgb(hex).join()})`;
}

/** Converts hex to HSL. */
export function hexToHsl(hex: string): number[] {
  return rgbArrayToHsl(hexToRgb(hex));
}

/** Converts hex to HSV. */
export function hexToHsv(hex: string): number[] {
  return rgbArrayToHsv(hexToRgb(hex));
}

/** Converts RGB to `#rrggbb`. Throws unless each channel is a whole number from 0 to 255. */
export function rgbToHex(red: number, green: number, blue: number): string {
  if ((red & 0xff) != +red || (green & 0xff) != +green || (blue & 0xff) != +blue)
    throw new Error(`"(${+red},${+green},${+blue}") is not a valid RGB color`);
  return `#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
}

/** Converts HSL to `#rrggbb`. */
export function hslToHex(hue: number, saturation: number, lightness: number): string {
  return rgbArrayToHex(hslToRgb(hue, saturation, lightness));
}

/** Converts HSV to `#rrggbb`. */
export function hsvToHex(hue: number, saturation: number, value: number): string {
  return rgbArrayToHex(hsvToRgb(hue, saturation, value));
}

function withChannels<T>(
  convert: (a: number, b: number, c: number) => T,
  color: number[] | null,
): T {
  return convert(color![0], color![1], color![2]);
}

/** Like `rgbToHex`, with an array. */
export function rgbArrayToHex(color: Rgb): string {
  return withChannels(rgbToHex, color);
}

/** Like `rgbToHsl`, with an array. */
export function rgbArrayToHsl(color: Rgb): number[] {
  return withChannels(rgbToHsl, color);
}

/** Like `rgbToHsv`, with an array. */
export function rgbArrayToHsv(color: Rgb): number[] {
  return withChannels(rgbToHsv, color);
}

/** Like `hslToRgb`, with an array. */
export function hslArrayToRgb(color: Hsl): number[] {
  return withChannels(hslToRgb, color);
}

/** Like `hslToHex`, with an array. */
export function hslArrayToHex(color: Hsl): string {
  return withChannels(hslToHex, color);
}

/** Like `hsvToRgb`, with an array. */
export function hsvArrayToRgb(color: Hsv): number[] {
  return withChannels(hsvToRgb, color);
}

/** Like `hsvToHex`, with an array. */
export function hsvArrayToHex(color: Hsv): string {
  return withChannels(hsvToHex, color);
}

/** The square of the distance in the double cone of HSL: from 0 for the same colour to 1 for opposites. */
export function hslDistance(one: Hsl, other: Hsl): number {
  const radiusOf = (hsl: number[]): number => hsl[1] * Math.min(hsl[2], 1 - hsl[2]);
  const a = radiusOf(one!);
  const b = radiusOf(other!);
  const height = one![2] - other![2];
  const radians = (one![0] / 360 - other![0] / 360) * 2 * Math.PI;
  return height * height + a * a + b * b - 2 * a * b * Math.cos(radians);
}

/** A mix of `share` (from 0 to 1) of `added`, and the rest of `base`. */
export function blend(added: Rgb, base: Rgb, share: number): number[] {
  const fraction = clamp(share, 0, 1);
  return [0, 1, 2].map((at) => Math.round(lerp(base![at], added![at], fraction)));
}

/** `color` with `share` (from 0 to 1) of black. */
export function darken(color: Rgb, share: number): number[] {
  return blend([0, 0, 0], color, share);
}

/** `color` with `share` (from 0 to 1) of white. */
export function lighten(color: Rgb, share: number): number[] {
  return blend([255, 255, 255], color, share);
}

function brightnessOf(color: number[]): number {
  return Math.round((299 * color[0] + 587 * color[1] + 114 * color[2]) / 1000);
}

/** The sum of the two differences in W3C's Techniques for Accessibility Evaluation, checkpoint 2.2. */
function contrast(one: number[], other: number[]): number {
  let total = Math.abs(brightnessOf(one) - brightnessOf(other));
  for (let at = 0; at < 3; at++) total += Math.abs(one[at] - other[at]);
  return total;
}

/** The first of `candidates` that stands out most against `background`. */
export function highContrast(background: Rgb, candidates: Rgb[] | null): number[] {
  return candidates!.reduce((best, next) =>
    contrast(next!, background!) > contrast(best!, background!) ? next : best,
  )!;
}
