import fc from 'fast-check';
import {agree} from '../support/spec.js';

/** Runs `body` with the library's timeouts and `now` on a clock that it advances itself. */
function withClock(lib, body) {
  const [usualTimers, usualNow] = [lib.Timer.defaultTimerObject, lib.now];
  const due = new Map();
  let [time, lastId] = [1, 0];
  lib.now = () => time;
  lib.Timer.defaultTimerObject = {
    setTimeout: (task, delay) => (due.set(++lastId, {task, at: time + delay}), lastId),
    clearTimeout: (id) => due.delete(id),
  };
  try {
    return body(() => {
      time++;
      for (const [id, {task, at}] of [...due]) if (at <= time && due.delete(id)) task();
    });
  } finally {
    [lib.Timer.defaultTimerObject, lib.now] = [usualTimers, usualNow];
  }
}

describe('the timed classes', () => {
  const verbs = {
    Delay: 'start startIfNotActive stop fire fireIfActive',
    Debouncer: 'fire fire stop pause resume resume',
    Throttle: 'fire fire pause resume',
    ConditionalDelay: 'start stop',
    Timer: 'start stop setInterval',
  };
  const create = {
    Delay: (lib, note) => new lib.async.Delay(note, 3),
    Debouncer: (lib, note) => new lib.async.Debouncer(note, 3),
    Throttle: (lib, note) => new lib.async.Throttle(note, 3),
    ConditionalDelay: (lib, note) => new lib.async.ConditionalDelay(() => note() % 5 === 0),
    Timer(lib, note) {
      const timer = new lib.Timer(3);
      timer.listen('tick', () => note());
      return timer;
    },
  };
  for (const [name, list] of Object.entries(verbs)) {
    const step = fc.tuple(
      fc.constantFrom(...list.split(' ')),
      fc.nat({max: 4}),
      fc.integer({min: -1, max: 6}),
      fc.nat({max: 4}),
    );
    agree(
      `${name} calls at the same moments`,
      [fc.array(step, {maxLength: 20, size: 'max'})],
      (lib, steps) =>
        withClock(lib, (tick) => {
          const log = [];
          const subject = create[name](lib, (...args) => log.push([lib.now(), ...args].join()));
          let pauses = 0;
          for (const [verb, first, second, wait] of steps) {
            // A Throttle that is resumed more often than paused has a spec of its own.
            if (name === 'Throttle' && verb === 'resume' && !pauses) continue;
            pauses += {pause: 1, resume: -1}[verb] ?? 0;
            subject[verb](first, second);
            for (let i = 0; i < wait; i++) tick();
          }
          return log;
        }),
    );
  }
});
