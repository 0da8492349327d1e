import {itWithAsserts} from '../support/spec.js';

describe('goog.debug.entryPointRegistry', () => {
  const monitor = () => ({
    wrap: (inner) =>
      Object.assign(
        function (...args) {
          return inner.apply(this, args);
        },
        {inner},
      ),
    unwrap: (outer) => outer.inner ?? outer,
  });

  it('wraps entry points registered before and after a monitor, and unwraps them', () => {
    const registry = goog.debug.entryPointRegistry;
    const plain = () => {};
    const points = [plain, plain];
    const watcher = monitor();
    registry.register((transform) => (points[0] = transform(points[0])));
    expect(points[0]).toBe(plain);
    registry.monitorAll(watcher);
    registry.register((transform) => (points[1] = transform(points[1])));
    expect(points.map((point) => point.inner)).toEqual([plain, plain]);
    registry.unmonitorAllIfPossible(watcher);
    expect(points).toEqual([plain, plain]);
  });

  it('shows a monitor the callbacks of nextTick', async () => {
    const seen = await new Promise((resolve) => {
      const spy = {
        ...monitor(),
        wrap: (inner) => (inner === resolve ? () => resolve('wrapped') : inner),
      };
      goog.debug.entryPointRegistry.monitorAll(spy);
      goog.async.nextTick(resolve);
      goog.debug.entryPointRegistry.unmonitorAllIfPossible(spy);
    });
    expect(seen).toBe('wrapped');
  });

  itWithAsserts('refuses to remove a monitor that is not the latest', () => {
    expect(() => goog.debug.entryPointRegistry.unmonitorAllIfPossible(monitor())).toThrowError(
      /Only the most recent monitor/,
    );
  });
});
