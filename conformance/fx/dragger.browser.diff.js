import fc from 'fast-check';
import {parse} from '../dom/page.js';
import {fakeMouse} from './pointers.js';
import {agree} from '../support/spec.js';

const point = fc.tuple(fc.nat(30), fc.nat(30));
const step = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.tuple(fc.constantFrom('mousedown', 'mousemove', 'mousemove', 'mouseup'), point),
  },
  fc.tuple(fc.constant('setHysteresis'), fc.nat(15)),
  fc.tuple(fc.constant('setEnabled'), fc.boolean()),
  fc.tuple(fc.constant('veto'), fc.constantFrom('start', 'beforedrag')),
);

describe('goog.fx.Dragger on generated input', () => {
  agree(
    'sends the same events and moves alike',
    [fc.array(step, {size: 'medium'}), point],
    (lib, steps, limit) => {
      const box = document.body.appendChild(
        parse('<div style="position:absolute;left:5px;top:5.5px;width:9px;height:9px">'),
      );
      const dragger = new lib.fx.Dragger(box, null, new lib.math.Rect(0, 0, ...limit));
      const log = [];
      lib.events.listen(
        dragger,
        Object.values(lib.fx.Dragger.EventType),
        ({type, left, top, clientX}) => log.push([type, left, top, clientX, dragger.isDragging()]),
      );
      for (const [name, value] of steps) {
        if (name === 'veto') dragger.listenOnce(value, () => false);
        else if (name in dragger) dragger[name](value);
        else log.push(fakeMouse(box, name, ...value), box.style.cssText);
      }
      dragger.dispose();
      box.remove();
      return [log, lib.events.hasListener(box), lib.events.hasListener(document)];
    },
  );
});
