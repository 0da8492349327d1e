import fc from 'fast-check';
import {agree} from '../support/spec.js';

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
