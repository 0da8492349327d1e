// Made-up input, for specs that need it at once or in ways that a real pointer cannot give.

/** Dispatches a made-up mouse event at once. False if it was cancelled. */
export function fakeMouse(target, type, clientX = 0, clientY = 0, more = {}) {
  return target.dispatchEvent(
    new MouseEvent(type, {clientX, clientY, bubbles: true, cancelable: true, ...more}),
  );
}

/** Dispatches a made-up touch event at once. False if it was cancelled. */
export function fakeTouch(target, type, clientX = 0, clientY = 0, identifier = 1) {
  const changedTouches = [new Touch({identifier, target, clientX, clientY})];
  return target.dispatchEvent(
    new TouchEvent(type, {changedTouches, bubbles: true, cancelable: true}),
  );
}
