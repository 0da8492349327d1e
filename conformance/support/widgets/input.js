// Real input. A place is an element, which stands for its centre, or `[x, y]` in the viewport.
import {drive} from '../spec.js';

export const DEVICES = ['mouse', 'touch', 'pen'];

/** The point of a place. */
export function centerOf(place) {
  if (Array.isArray(place)) return place;
  const {x, y, width, height} = place.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

// Taken before any spec fakes it.
const {requestAnimationFrame: requestRealFrame} = globalThis;
const nextFrame = () => new Promise((resolve) => requestRealFrame(resolve));

/**
 * Moves the mouse. If a listener then puts another element under it, the browser tells of that only
 * after it has drawn, so this waits until it has.
 */
export async function hover(place) {
  const point = centerOf(place);
  const target = document.elementFromPoint(...point);
  await drive('mouse.move', ...point);
  if (document.elementFromPoint(...point) !== target) await nextFrame().then(nextFrame);
}

/** `options` are Playwright's, such as `{button: 'right'}`. */
export const click = (place, options = {}) => drive('mouse.click', ...centerOf(place), options);

/** Presses keys in turn, by Playwright's names: `'ArrowDown'`, `'Shift+Tab'`. */
export async function press(...keys) {
  for (const key of keys) await drive('keyboard.press', key);
}

const touch = (type, ...points) =>
  drive('Input.dispatchTouchEvent', {type, touchPoints: points.map(([x, y]) => ({x, y}))});

const pen = (type, [x, y], buttons) =>
  drive('Input.dispatchMouseEvent', {
    type,
    x,
    y,
    buttons,
    button: 'left',
    clickCount: type === 'mouseMoved' ? 0 : 1,
    pointerType: 'pen',
  });

const GESTURES = {
  mouse: {
    down: (at) => hover(at).then(() => drive('mouse.down')),
    move: hover,
    up: () => drive('mouse.up'),
  },
  touch: {
    down: (at) => touch('touchStart', at),
    move: (at) => touch('touchMove', at),
    up: () => touch('touchEnd'),
    cancel: () => touch('touchCancel'),
  },
  pen: {
    down: (at) => pen('mousePressed', at, 1),
    move: (at) => pen('mouseMoved', at, 1),
    up: (at) => pen('mouseReleased', at, 0),
  },
};

/**
 * Presses at a place with one of `DEVICES`, moves by `[dx, dy]` in `steps`, calls `whileDown`, and lets
 * go. A touch may `cancel` instead. Chromium reports no move of a touch until it has gone 15 pixels.
 */
export async function drag(device, place, [dx, dy], {steps = 2, whileDown, cancel = false} = {}) {
  const gesture = GESTURES[device];
  const [x, y] = centerOf(place);
  await gesture.down([x, y]);
  for (let step = 1; step <= steps; step++)
    await gesture.move([x + (dx * step) / steps, y + (dy * step) / steps]);
  await whileDown?.();
  await gesture[cancel ? 'cancel' : 'up']([x + dx, y + dy]);
}

/** Presses and lets go with one of `DEVICES`. */
export const tap = (device, place) => drag(device, place, [0, 0], {steps: 0});
