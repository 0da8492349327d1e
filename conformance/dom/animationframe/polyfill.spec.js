import {useFakeClock} from '../../support/clock.js';

describe('goog.dom.animationFrame.polyfill', () => {
  const tick = useFakeClock();
  const NAMES = [
    'requestAnimationFrame',
    'cancelAnimationFrame',
    'webkitRequestAnimationFrame',
    'webkitCancelAnimationFrame',
  ];

  it('supplies frames 16 ms apart where there are none', () => {
    const saved = NAMES.map((name) => globalThis[name]);
    NAMES.forEach((name) => (globalThis[name] = undefined));
    try {
      goog.dom.animationFrame.polyfill.install();
      const times = [];
      const ids = [1, 2, 3].map(() => requestAnimationFrame((time) => times.push(time - 1e6)));
      cancelAnimationFrame(ids[2]);
      tick(100);
      expect(times).toEqual([0, 16]);
    } finally {
      NAMES.forEach((name, at) =>
        saved[at] ? (globalThis[name] = saved[at]) : delete globalThis[name],
      );
    }
  });
});
