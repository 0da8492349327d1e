import {expectCalls} from '../support/calls.js';
import {difference, throws} from '../support/spec.js';

const {push} = Array.prototype;

for (const [name, create, [news, sport]] of [
  ['goog.pubsub.PubSub', (isAsync) => new goog.pubsub.PubSub(isAsync), ['news', 'sport']],
  [
    'goog.pubsub.TypedPubSub',
    (isAsync) => new goog.pubsub.TypedPubSub(isAsync),
    ['news', 'sport'].map((id) => new goog.pubsub.TopicId(id)),
  ],
]) {
  describe(name, () => {
    it('delivers to the subscribers of a topic until they leave', () => {
      const [channel, always, once] = [create(), [], []];
      channel.subscribe(news, push, always);
      channel.subscribeOnce(news, push, once);
      const key = channel.subscribe(sport, fail);
      expectCalls(channel, [
        ['getCount', 3],
        ['publish', news, 1, true],
        ['publish', news, 2, true],
        ['getCount', news, 1],
        ['unsubscribe', news, push, once, false],
        ['unsubscribe', news, push, always, true],
        ['publish', news, 3, false],
        ['unsubscribeByKey', key, true],
        ['unsubscribeByKey', key, false],
      ]);
      expect([always, once]).toEqual([[1, 2], [1]]);
    });

    it('skips who leaves or joins during a delivery, and counts the leaver until it is over', () => {
      const channel = create();
      channel.subscribe(news, () => {
        channel.unsubscribeByKey(key);
        channel.subscribe(news, fail);
        expect(channel.getCount(news)).toBe(3);
        throw new Error('from a subscriber');
      });
      const key = channel.subscribe(news, fail);
      expect(() => channel.publish(news)).toThrowError('from a subscriber');
      expect(channel.getCount(news)).toBe(2);
    });

    it('clears one topic, and stops delivering when it is disposed of', () => {
      const channel = create();
      channel.subscribe(news, () => channel.dispose());
      channel.subscribe(news, fail);
      channel.subscribe(sport, fail);
      expectCalls(channel, [
        ['clear', sport, undefined],
        ['getCount', 2],
        ['publish', news, true],
        ['getCount', 0],
      ]);
    });

    it('can deliver later', async () => {
      const [channel, once] = [create(true), []];
      channel.subscribeOnce(news, push, once);
      channel.publish(news, 1);
      channel.publish(news, 2);
      expect(once).toEqual([]);
      await new Promise((resolve) => setTimeout(resolve));
      expect(once).toEqual([1]);
    });
  });
}

describe('the topics of goog.pubsub.PubSub', () => {
  difference(
    'user-keys',
    '`PubSub` takes `constructor` and the empty string as topics like any other.',
    () => {
      const channel = new goog.pubsub.PubSub();
      return ['constructor', ''].map((topic) =>
        channel.unsubscribeByKey(channel.subscribe(topic, fail)),
      );
    },
    {original: throws(TypeError), ours: [true, true]},
  );

  difference(
    'plain-fault',
    '`PubSub.clear` ends every subscription to a topic, and may be called by a subscriber.',
    () => {
      const channel = new goog.pubsub.PubSub();
      channel.subscribe('news', () => channel.clear());
      channel.subscribe('news', fail);
      return channel.publish('news');
    },
    {original: throws(TypeError), ours: true},
  );

  difference(
    'linear-time',
    '`PubSub.unsubscribe` does not scan the other subscribers of its topic.',
    () => {
      const channel = new goog.pubsub.PubSub();
      let comparisons = 0;
      for (let i = 0; i < 500; i++) channel.subscribe('news', fail, {valueOf: () => ++comparisons});
      channel.subscribe('news', fail, 'last');
      return [channel.unsubscribe('news', fail, 'last'), comparisons];
    },
    {original: [true, 500], ours: [true, 0]},
  );
});
