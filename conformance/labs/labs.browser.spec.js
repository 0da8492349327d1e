import {itWithAsserts} from '../support/spec.js';
import {eventsOf} from '../support/widgets.js';

describe('goog.labs.dom.PageVisibilityMonitor', () => {
  it('tells of each change, with the new state, until it is disposed of', () => {
    const monitor = new goog.labs.dom.PageVisibilityMonitor();
    const heard = [];
    monitor.listen('visibilitychange', (event) => heard.push(event));
    expect([monitor.isSupported(), monitor.isHidden()]).toEqual([true, false]);
    expect(monitor.getVisibilityState()).toBe(goog.labs.dom.PageVisibilityState.VISIBLE);
    spyOnProperty(document, 'hidden').and.returnValue(true);
    spyOnProperty(document, 'visibilityState').and.returnValue('hidden');
    document.dispatchEvent(new Event('visibilitychange'));
    monitor.dispose();
    document.dispatchEvent(new Event('visibilitychange'));
    expect(heard).toEqual([jasmine.any(goog.labs.dom.PageVisibilityEvent)]);
    expect([heard[0].hidden, heard[0].visibilityState]).toEqual([true, 'hidden']);
  });
});

describe('goog.labs.style.PixelDensityMonitor', () => {
  const {PixelDensityMonitor} = goog.labs.style;
  const listeners = new Set();
  const [add, remove] = ['add', 'delete'].map(
    (name) =>
      (...args) =>
        listeners[name](args.at(-1)),
  );

  for (const query of [
    {addEventListener: add, removeEventListener: remove},
    {addListener: add, removeListener: remove},
  ]) {
    it(`tells when the ratio crosses 1.5, through ${Object.keys(query)[0]}`, () => {
      const view = {devicePixelRatio: 1, matchMedia: () => query};
      const monitor = new PixelDensityMonitor({getWindow: () => view});
      const heard = eventsOf(monitor, PixelDensityMonitor.EventType);
      monitor.start();
      const seen = [1.4, 1.5, 3, 1].map((ratio) => {
        view.devicePixelRatio = ratio;
        listeners.forEach((listener) => listener());
        return `${monitor.getDensity()} after ${heard.length}`;
      });
      monitor.dispose();
      expect(seen).toEqual(['1 after 0', '2 after 1', '2 after 1', '1 after 2']);
      expect(listeners.size).toBe(0);
    });
  }
});

describe('goog.labs.events.touch.getTouchData', () => {
  const {getTouchData} = goog.labs.events.touch;
  const at = (x) => ({clientX: x, clientY: 2, screenX: 3, screenY: 4, target: null});

  it('reads the mouse, the first finger on the target, or the one that has lifted', () => {
    expect(getTouchData(new MouseEvent('mousedown', at(1)))).toEqual(at(1));
    const touches = {targetTouches: [at(5)], changedTouches: [at(6)]};
    const types = ['touchstart', 'touchmove', 'touchend', 'touchcancel'];
    expect(types.map((type) => getTouchData({type, ...touches}))).toEqual([5, 5, 6, 6].map(at));
  });

  itWithAsserts('refuses other events', () => {
    expect(() => getTouchData({type: 'keyup'})).toThrowError(/must be mouse or touch/);
    expect(() => getTouchData({type: 'touchy'})).toThrowError(/not of valid type/);
  });
});
