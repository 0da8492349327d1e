/** @fileoverview Conversions between RGB and the cylindrical spaces. */

/** Where on the wheel a colour that is not grey lies: `unit` for each sixth of a turn from red. */
function hueOf(
  red: number,
  green: number,
  blue: number,
  top: number,
  chroma: number,
  unit: number,
): number {
  if (top == red) return (unit * (green - blue)) / chroma;
  return top == green
    ? (unit * (blue - red)) / chroma + 2 * unit
    : (unit * (red - green)) / chroma + 4 * unit;
}

/** Converts to HSL. The hue is rounded to a whole degree. */
export function rgbToHsl(red: number, green: number, blue: number): number[] {
  const top = Math.max(red, green, blue) / 255;
  const bottom = Math.min(red, green, blue) / 255;
  const chroma = top - bottom;
  const total = top + bottom;
  if (chroma == 0) return [0, 0, total / 2];
  const hue = hueOf(red / 255, green / 255, blue / 255, top, chroma, 60);
  return [Math.round(hue + 360) % 360, chroma / (total <= 1 ? total : 2 - total), total / 2];
}

/** Converts to HSV. */
export function rgbToHsv(red: number, green: number, blue: number): number[] {
  const top = Math.max(red, green, blue);
  const chroma = top - Math.min(red, green, blue);
  if (chroma == 0) return [0, 0, top];
  const hue = 60 * hueOf(red, green, blue, top, chroma, 1);
  return [hue < 0 ? hue + 360 : hue, chroma / top, top];
}

/** Converts from HSL (CSS Color Module Level 3, section 4.2.4), to whole numbers. */
export function hslToRgb(hue: number, saturation: number, lightness: number): number[] {
  const top =
    lightness < 0.5
      ? lightness * (1 + saturation)
      : lightness + saturation - saturation * lightness;
  const bottom = 2 * lightness - top;
  const channel = (offset: number): number => {
    let turn = hue / 360 + offset;
    turn -= Math.floor(turn);
    let level = bottom;
    if (turn * 6 < 1) level += (top - bottom) * 6 * turn;
    else if (turn * 2 < 1) level = top;
    else if (turn * 3 < 2) level += (top - bottom) * (2 / 3 - turn) * 6;
    return Math.round(level * 255);
  };
  return [channel(1 / 3), channel(0), channel(-1 / 3)];
}

/** Converts from HSV, to whole numbers. */
export function hsvToRgb(hue: number, saturation: number, value: number): number[] {
  const sixth = Math.floor(hue / 60);
  const along = hue / 60 - sixth;
  // Over the six sixths red is full, falls, is empty twice, rises and is full; green and blue lag behind it.
  const fading = [0, along, 1, 1, 1 - along, 0];
  const channel = (lead: number): number =>
    Math.round(
      saturation == 0 ? value : value * (1 - saturation * fading[((sixth % 6) + lead) % 6]),
    );
  return [channel(6), channel(10), channel(8)];
}
