import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {callsDuring, everyMethod, reachesAlike} from '../support/trace.js';

const action = fc.tuple(
  fc.constantFrom('subscribe', 'subscribe', 'subscribeOnce', 'unsubscribe', 'publish'),
  fc.constantFrom('a', 'b'),
  fc.nat(2),
);

describe('goog.pubsub.PubSub', () => {
  agree(
    'behaves alike when subscribers act during delivery',
    [fc.array(action, {minLength: 30})],
    (lib, actions) => {
      const [channel, log] = [new lib.pubsub.PubSub(), []];
      const listeners = [0, 1, 2].map((id) => () => log.push(id) && act());
      function act() {
        if (!actions.length) return;
        const [name, topic, id] = actions.pop();
        log.push(
          !!channel[name](topic, listeners[id]),
          channel.getCount(topic),
          channel.getCount(),
        );
      }
      while (actions.length) act();
      return log;
    },
  );
});

describe('the overrides of goog.pubsub.PubSub', () => {
  const listener = () => {};
  function subscribed(lib) {
    const channel = new lib.pubsub.PubSub();
    channel.subscribe('a', listener);
    channel.subscribeOnce('a', listener);
    return channel;
  }
  // The total is not a sum over the topics.
  reachesAlike(
    'are called',
    everyMethod(subscribed, () => [[], ['a'], ['a', listener]]),
    ['#getCount > #getCount'],
  );

  agree(
    'are called as often, and in the same order',
    [fc.array(fc.constantFrom('subscribe', 'subscribeOnce', 'publish'))],
    (lib, methods) => {
      const channel = new lib.pubsub.PubSub();
      return callsDuring(lib, () => methods.forEach((name) => channel[name]('a', listener)));
    },
  );
});
