/**
 * @fileoverview Colours with an alpha from 0 (clear) to 1 (opaque). "Hex" is `#rgba` or `#rrggbbaa`.
 * The functions here take the saturation and lightness of HSLA as percentages.
 * @provide goog.color.alpha
 */

import {channelsOf, expandHex, matchChannels, withoutPercentages} from './_hex.js';
import {
  hslToHex,
  hslToRgb,
  hsvToHex,
  prependHashIfNecessaryHelper,
  prependZeroIfNecessaryHelper,
  rgbToHex,
  rgbToHsl,
} from './color.js';

const RGBA =
  /^\s*(?:rgba)?\((0|[1-9]\d*),\s*(0|[1-9]\d*),\s*(0|[1-9]\d*),\s*([01](?:\.\d{1,10})?)\)\s*$/i;
const HSLA =
  /^\s*(?:hsla)?\((0|[1-9]\d*),\s*(0|[1-9]\d*)%,\s*(0|[1-9]\d*)%,\s*([01](?:\.\d{1,10})?)\)\s*$/i;

/** Reads hex with or without its `#`, `rgba(…)` or `hsla(…)`. `type` is `hex`, `rgba` or `hsla`. Throws on other text. */
export function parse(text: string): {hex: string; type: string} {
  const source = String(text);
  const hex = expandHex(prependHashIfNecessaryHelper(source), 4);
  if (hex) return {hex, type: 'hex'};
  const rgba = matchChannels(withoutPercentages(source), RGBA, [255, 255, 255, 1]);
  if (rgba) return {hex: rgbaArrayToHex(rgba), type: 'rgba'};
  const hsla = matchChannels(source, HSLA, [360, 100, 100, 1]);
  if (hsla) return {hex: hslaArrayToHex(hsla), type: 'hsla'};
  throw new Error(`${source} is not a valid color string`);
}

function expandOrThrow(hex: string): string {
  const expanded = expandHex(hex, 4);
  if (!expanded) throw new Error(`${hex} is not a valid 8-hex color string`);
  return expanded;
}

/** The `#rrggbb` of hex. */
export function extractHexColor(hex: string): string {
  return expandOrThrow(hex).slice(0, -2);
}

/** The `aa` of hex. */
export function extractAlpha(hex: string): string {
  return expandOrThrow(hex).slice(-2);
}

/** Converts hex to RGBA. */
export function hexToRgba(hex: string): number[] {
  const expanded = expandHex(hex, 4);
  if (!expanded) throw new Error(`'${hex}' is not a valid alpha hex color`);
  const rgba = channelsOf(expanded);
  rgba[3] /= 255;
  return rgba;
}

function styleOf(rgba: number[]): string {
  return `rgba(${rgba.slice(0, 3).join()},${Math.round(rgba[3] * 1000) / 1000})`;
}

/** Converts hex to `rgba(r,g,b,a)`, with alpha to three places. */
export function hexToRgbaStyle(hex: string): string {
  return styleOf(hexToRgba(hex));
}

/** Converts RGBA to `rgba(r,g,b,a)`, with alpha to three places. Throws on a channel out of range. */
export function rgbaToRgbaStyle(red: number, green: number, blue: number, alpha: number): string {
  const rgba = [red, green, blue, alpha];
  if (!rgba.every((value, at) => value >= 0 && value <= (at < 3 ? 255 : 1)))
    throw new Error(`"(${red},${green},${blue},${alpha})" is not a valid RGBA color`);
  return styleOf(rgba);
}

/** Converts HSLA to `rgba(r,g,b,a)`, with alpha to three places. */
export function hslaToRgbaStyle(
  hue: number,
  saturation: number,
  lightness: number,
  alpha: number,
): string {
  return styleOf(hslaToRgba(hue, saturation, lightness, alpha));
}

/** Converts HSLA to RGBA. */
export function hslaToRgba(
  hue: number,
  saturation: number,
  lightness: number,
  alpha: number,
): number[] {
  return hslToRgb(hue, saturation / 100, lightness / 100).concat(alpha);
}

/** Converts RGBA to HSLA. Here saturation and lightness come out from 0 to 1, not as percentages. */
export function rgbaToHsla(red: number, green: number, blue: number, alpha: number): number[] {
  return rgbToHsl(red, green, blue).concat(alpha);
}

/** The two digits of the last of `channels`, rounded down. Throws if they are out of range. */
function alphaDigits(space: string, channels: number[]): string {
  const byte = Math.floor(channels[3] * 255);
  if (!(byte >= 0 && byte <= 255))
    throw new Error(`"(${channels.map(String).join()}") is not a valid ${space} color`);
  return prependZeroIfNecessaryHelper(byte.toString(16));
}

/** Converts RGBA to `#rrggbbaa`. Throws on a channel out of range. */
export function rgbaToHex(red: number, green: number, blue: number, alpha: number): string {
  const digits = alphaDigits('RGBA', [red, green, blue, alpha]);
  return rgbToHex(red, green, blue) + digits;
}

/** Converts HSLA to `#rrggbbaa`. Throws on a channel out of range. */
export function hslaToHex(
  hue: number,
  saturation: number,
  lightness: number,
  alpha: number,
): string {
  const digits = alphaDigits('HSLA', [hue, saturation, lightness, alpha]);
  return hslToHex(hue, saturation / 100, lightness / 100) + digits;
}

/** Converts a `goog.color.Hsv` and an alpha to `#rrggbbaa`. */
export function hsvaToHex(hue: number, saturation: number, value: number, alpha: number): string {
  return (
    hsvToHex(hue, saturation, value) +
    prependZeroIfNecessaryHelper(Math.floor(255 * alpha).toString(16))
  );
}

function withChannels<T>(
  convert: (a: number, b: number, c: number, alpha: number) => T,
  color: number[] | Float32Array,
): T {
  return convert(color[0], color[1], color[2], color[3]);
}

/** Like `rgbaToHex`, with an array. */
export function rgbaArrayToHex(color: number[]): string {
  return withChannels(rgbaToHex, color);
}

/** Like `rgbaToHsla`, with an array. */
export function rgbaArrayToHsla(color: number[]): number[] {
  return withChannels(rgbaToHsla, color);
}

/** Like `rgbaToRgbaStyle`, with an array. */
export function rgbaArrayToRgbaStyle(color: number[] | Float32Array): string {
  return withChannels(rgbaToRgbaStyle, color);
}

/** Like `hslaToHex`, with an array. */
export function hslaArrayToHex(color: number[]): string {
  return withChannels(hslaToHex, color);
}

/** Like `hslaToRgbaStyle`, with an array. */
export function hslaArrayToRgbaStyle(color: number[]): string {
  return withChannels(hslaToRgbaStyle, color);
}

/** Like `hsvaToHex`, with an array. */
export function hsvaArrayToHex(color: number[]): string {
  return withChannels(hsvaToHex, color);
}
