import fc from 'fast-check';
import {useFakeClock} from '../support/clock.js';
import {agree} from '../support/spec.js';

const step = fc.oneof(
  fc.tuple(fc.constantFrom('play', 'play', 'stop', 'pause'), fc.boolean()),
  fc.tuple(fc.constant('tick'), fc.nat(70)),
);
const durations = fc.array(fc.integer({min: 1, max: 90}), {minLength: 1, maxLength: 3});

describe('goog.fx on generated input', () => {
  const tick = useFakeClock();

  agree(
    'an animation or a queue sends the same events',
    [fc.nat(2), durations, fc.array(step, {maxLength: 12})],
    (lib, kind, lengths, steps) => {
      jasmine.clock().mockDate(new Date(1e6));
      const members = lengths.map(
        (length) => new lib.fx.Animation([0], [9], length, lib.fx.easing.inAndOut),
      );
      const subject = [
        members[0],
        new lib.fx.AnimationSerialQueue(),
        new lib.fx.AnimationParallelQueue(),
      ][kind];
      const log = [];
      [subject, ...members].forEach((one, index) => {
        if (kind && index) subject.add(one);
        lib.events.listen(one, Object.values(lib.fx.Animation.EventType), ({type, x, state, fps}) =>
          log.push(`${index} ${type} ${x} ${state} ${fps} ${subject.getStateInternal()}`),
        );
      });
      for (const [name, value] of steps)
        log.push(name === 'tick' ? tick(value) : subject[name](value));
      subject.dispose();
      lib.fx.anim.tearDown();
      return log;
    },
  );
});
