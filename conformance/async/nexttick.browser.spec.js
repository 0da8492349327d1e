import {difference} from '../support/spec.js';

describe('goog.async.nextTick in a page', () => {
  difference(
    'modern-platform',
    "`goog.async.nextTick` uses even a `setImmediate` that is the browser's own, so its third argument has no effect.",
    () => {
      const used = [];
      const {nextTick} = goog.async;
      const {nextTickImpl} = nextTick;
      nextTick.nextTickImpl = () => used.push('message');
      window.setImmediate = Window.prototype.setImmediate = () => used.push('immediate');
      nextTick(() => {}, null, false);
      nextTick(() => {}, null, true);
      delete window.setImmediate;
      delete Window.prototype.setImmediate;
      nextTick.nextTickImpl = nextTickImpl;
      return used;
    },
    {original: ['message', 'immediate'], ours: ['immediate', 'immediate']},
  );
});
