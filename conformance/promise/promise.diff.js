import fc from 'fast-check';
import {agree} from '../support/spec.js';

const pick = fc.nat(30);
const script = (operations, effects) =>
  fc.array(
    fc.tuple(
      fc.constantFrom(...operations),
      pick,
      pick,
      fc.constantFrom(...effects),
      fc.constantFrom(...effects),
    ),
    {minLength: 10, maxLength: 60, size: 'max'},
  );
const show = (value) =>
  value instanceof Error
    ? value.name
    : JSON.stringify(value, (key, part) =>
        part instanceof Error ? part.name : part?.then ? 'thenable' : part,
      );

describe('goog.Promise, under a random program', () => {
  const operations =
    'new new resolve reject then then then thenVoid thenAlways cancel drain follow all race allSettled firstFulfilled'.split(
      ' ',
    );
  agree(
    'calls back, cancels and reports in the same order',
    [script(operations, ['none', 'value', 'nothing', 'throw', 'promise', 'thenable', 'cancel'])],
    (lib, steps) => {
      const seen = [];
      lib.async.run.forceNextTick();
      lib.Promise.setUnhandledRejectionHandler((reason) => seen.push(['unhandled', show(reason)]));
      const roots = [lib.Promise.withResolver()];
      const promises = [roots[0].promise];
      steps.forEach(([operation, first, second, onValue, onReason], step) => {
        const [promise, other] = [first, second].map((at) => promises[at % promises.length]);
        const root = roots[first % roots.length];
        const callback = (effect) =>
          effect === 'none'
            ? null
            : (result) => {
                seen.push([step, effect, show(result)]);
                if (effect === 'throw') throw `error ${step}`;
                if (effect === 'cancel') other.cancel();
                return {value: step, promise: other, thenable: {then: (resolve) => resolve(other)}}[
                  effect
                ];
              };
        if (operation === 'new')
          promises.push(roots[roots.push(lib.Promise.withResolver()) - 1].promise);
        else if (operation === 'resolve' || operation === 'reject') root[operation](step);
        else if (operation === 'follow') root.resolve(other);
        else if (operation === 'then')
          promises.push(promise.then(callback(onValue), callback(onReason)));
        else if (operation === 'thenVoid') promise.thenVoid(callback(onValue), callback(onReason));
        else if (operation === 'thenAlways') promise.thenAlways(callback('value'));
        else if (operation === 'cancel') promise.cancel();
        else if (operation === 'drain') lib.async.run.processWorkQueue();
        else promises.push(lib.Promise[operation](second % 3 ? [promise, other] : [promise, step]));
      });
      promises.forEach((promise, at) => promise.thenAlways(() => seen.push(at)));
      lib.async.run.processWorkQueue();
      lib.async.run.resetSchedulerForTest();
      lib.Promise.setUnhandledRejectionHandler(lib.async.throwException);
      return seen;
    },
  );
});

describe('goog.async.Deferred, under a random program', () => {
  const operations =
    'new callback errback addCallbacks addCallbacks addCallbacks addFinally cancel branch awaitDeferred chainDeferred list'.split(
      ' ',
    );
  agree(
    'calls back, cancels and reports in the same order',
    [
      script(operations, [
        'none',
        'value',
        'nothing',
        'throw',
        'error',
        'block',
        'nest',
        'ready',
        'wait',
        'branch',
      ]),
    ],
    (lib, steps) => {
      const {Deferred, DeferredList} = lib.async;
      const seen = [];
      const all = [new Deferred()];
      const awaited = new Set();
      Deferred.setUnhandledErrorHandler((error) => seen.push(['unhandled', show(error)]));
      steps.forEach(([operation, first, second, onValue, onError], step) => {
        const [deferred, other] = [first, second].map((at) => all[at % all.length]);
        const fresh = () =>
          all[all.push(new Deferred(second % 2 ? null : () => seen.push([step, 'cancelled']))) - 1];
        const callback = (effect) =>
          effect === 'none'
            ? null
            : (result) => {
                seen.push([step, effect, show(result)]);
                if (effect === 'throw') throw new RangeError();
                if (effect === 'nest') deferred.addBoth(callback('value'));
                if (effect === 'ready') return Deferred.succeed(step);
                // A Deferred may be waited for once, and only by an earlier one, which rules out a circle.
                const isFree = all.indexOf(other) > all.indexOf(deferred) && !awaited.has(other);
                if (effect === 'wait' && isFree) return awaited.add(other) && other;
                if (effect === 'branch') return other.branch(true);
                if (effect === 'block') return awaited.add(fresh()) && all.at(-1);
                return {value: step, error: new URIError()}[effect];
              };
        try {
          if (operation === 'new') fresh();
          else if (operation === 'addCallbacks')
            deferred.addCallbacks(callback(onValue), callback(onError));
          else if (operation === 'addFinally')
            deferred.addFinally(callback(second % 2 ? 'nothing' : 'value'));
          else if (operation === 'branch') all.push(deferred.branch(second % 3 > 0));
          else if (operation === 'list')
            all.push(new DeferredList([deferred, other], step % 2, step % 3, step % 5));
          else if (operation.endsWith('Deferred')) deferred[operation](fresh());
          else deferred[operation](second % 2);
        } catch (error) {
          seen.push([step, error.name]);
        }
      });
      Deferred.assertNoErrors();
      Deferred.setUnhandledErrorHandler((error) => {
        throw error;
      });
      return [
        seen,
        all.map((deferred) => [deferred.hasFired(), show(deferred.getLastValueForMigration())]),
      ];
    },
  );
});
