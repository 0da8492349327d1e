export const tick = () => new Promise((resolve) => goog.async.nextTick(resolve));
