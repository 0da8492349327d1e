import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {everyMethod, reachesAlike} from '../support/trace.js';

const upTo = (max) => fc.nat({max});
const step = fc.record({
  verb: fc.constantFrom(
    'listen',
    'listen',
    'listenOnce',
    'unlisten',
    'getListener',
    'hasListener',
    'dispatch',
    'dispatch',
    'removeKey',
  ),
  target: upTo(1),
  type: fc.constantFrom('a', 'a', 'a', 'b'),
  listener: upTo(9),
  capture: fc.boolean(),
  scope: upTo(5),
});

describe('goog.events', () => {
  agree(
    'calls the same listeners in the same order, however many there are and whatever they do',
    [
      fc.array(step, {maxLength: 80, size: 'max'}),
      fc.array(step, {minLength: 10, maxLength: 10}),
      fc.boolean(),
    ],
    (lib, steps, reactions, isCrowded) => {
      const log = [];
      const keys = [];
      const targets = [new lib.events.EventTarget(), new lib.events.EventTarget()];
      targets[0].setParentEventTarget(targets[1]);
      const scopes = [undefined, null, {}, {}, {}, {}];
      const listeners = reactions.map(
        (reaction, id) =>
          function (event) {
            log.push(`${id} ${scopes.indexOf(this)} ${targets.indexOf(event.currentTarget)}`);
            if (reaction.verb !== 'dispatch') run(reaction);
            else if (reaction.scope === 0) event.stopPropagation();
            else if (reaction.scope === 1) event.preventDefault();
            return reaction.scope !== 2;
          },
      );
      function run({verb, target, type, listener, capture, scope}) {
        const src = targets[target];
        let result;
        if (verb === 'dispatch') result = src.dispatchEvent(type);
        else if (verb === 'hasListener') result = src.hasListener(type, capture);
        else if (verb === 'removeKey') result = lib.events.unlistenByKey(keys[listener * scope]);
        else result = lib.events[verb](src, type, listeners[listener], capture, scopes[scope]);
        if (result?.key && !keys.includes(result)) keys.push(result);
        log.push(result?.key ? keys.indexOf(result) : result);
      }
      for (let i = 0; isCrowded && i < 60; i++) {
        run({
          verb: i % 3 ? 'listenOnce' : 'listen',
          target: 0,
          type: 'a',
          listener: i % 10,
          capture: i % 7 === 0,
          scope: Math.floor(i / 10),
        });
      }
      steps.forEach(run);
      return [
        log.join(),
        targets[0].getListeners('a', false).length,
        targets.map((src) => src.removeAllListeners()),
      ];
    },
  );

  const numbers =
    'offsetX offsetY clientX clientY pageX pageY screenX screenY button keyCode charCode pointerId'.split(
      ' ',
    );
  const flags = 'ctrlKey altKey shiftKey metaKey defaultPrevented'.split(' ');
  const shape = {
    type: fc.constantFrom('click', 'keypress'),
    key: fc.constantFrom('', 'a'),
    pointerType: fc.constantFrom('pen', 2, 9),
    changedTouches: fc.array(
      fc.record({clientX: upTo(2), pageX: upTo(2), screenY: upTo(2)}, {requiredKeys: []}),
      {maxLength: 2},
    ),
    ...Object.fromEntries(numbers.map((name) => [name, upTo(2)])),
    ...Object.fromEntries(flags.map((name) => [name, fc.boolean()])),
  };
  agree(
    'BrowserEvent copies the same values',
    [fc.record(shape, {requiredKeys: ['type']})],
    (lib, native) => {
      const event = new lib.events.BrowserEvent(native);
      return [...Object.keys(shape), 'platformModifierKey'].map((name) => event[name]);
    },
  );
});

describe('the overrides and stubs of goog.events', () => {
  const listener = () => {};
  function listenedTo(lib) {
    const target = new lib.events.EventTarget();
    target.setParentEventTarget(new lib.events.EventTarget());
    target.listenOnce('a', listener);
    target.registerDisposable(new lib.Disposable());
    return target;
  }
  reachesAlike(
    'are called by an EventTarget',
    everyMethod(listenedTo, () => [[], ['a'], ['a', listener]]),
  );

  reachesAlike('are called by an EventHandler', (lib) => {
    const target = listenedTo(lib);
    const create = () => new lib.events.EventHandler().listen(target, 'a', listener);
    everyMethod(create, () => [[], [target, 'a', listener]])(lib);
  });
});
