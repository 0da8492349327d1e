import {logged} from '../log/helpers.js';
import {useFakeClock} from '../support/clock.js';
import {difference, throws} from '../support/spec.js';
import {inbox, linked} from './helpers.js';

const {
  BufferedChannel,
  DeferredChannel,
  LoggerClient,
  LoggerServer,
  MultiChannel,
  RespondingChannel,
} = goog.messaging;

describe('goog.messaging.AbstractChannel', () => {
  it('converts a payload for its service, and drops one that is not JSON', () => {
    const [channel] = linked(goog);
    const [objects, texts, others] = [inbox(channel, 'o', true), inbox(channel, 't'), []];
    channel.deliver('nobody', 'dropped');
    channel.registerDefaultService((...args) => others.push(args));
    for (const service of 'otx')
      for (const payload of ['[1]', {a: 1}, '{']) channel.deliver(service, payload);
    expect([objects, texts]).toEqual([
      [[1], {a: 1}],
      ['[1]', '{"a":1}', '{'],
    ]);
    expect(others).toEqual([
      ['x', '[1]'],
      ['x', {a: 1}],
      ['x', '{'],
    ]);
  });

  difference(
    'user-keys',
    'A message for the service `constructor` reaches the default service.',
    () => {
      const [near, far] = linked(goog);
      let seen;
      far.registerDefaultService((service) => (seen = service));
      near.send('constructor', '');
      return seen;
    },
    {original: throws(TypeError), ours: 'constructor'},
  );

  it('leaves sending to its subclass', () => {
    expect(() => new goog.messaging.AbstractChannel().send('s', '')).toThrowError(/unimplemented/);
  });

  it('is connected from the start, as are the channels that wrap one', () => {
    const channels = [
      linked(goog)[0],
      new DeferredChannel(new goog.async.Deferred()),
      new MultiChannel(linked(goog)[0]).createVirtualChannel('a'),
      new BufferedChannel(linked(goog)[0]),
    ];
    for (const channel of channels) {
      const onConnected = jasmine.createSpy();
      channel.connect(onConnected);
      expect([onConnected.calls.count(), channel.isConnected()]).toEqual([1, true]);
      channel.dispose();
    }
  });
});

describe('goog.messaging.pipe', () => {
  it('forwards both ways', () => {
    const [[left, inner], [outer, right]] = [linked(goog), linked(goog)];
    goog.messaging.pipe(inner, outer);
    const boxes = [inbox(left, 's'), inbox(right, 's')];
    left.send('s', 'east');
    right.send('s', 'west');
    expect(boxes).toEqual([['west'], ['east']]);
  });
});

describe('goog.messaging.DeferredChannel', () => {
  it('makes its calls in order once the channel is there', () => {
    const [near, far] = linked(goog);
    const coming = new goog.async.Deferred();
    const channel = new DeferredChannel(coming);
    const answers = inbox(channel, 'a');
    channel.registerDefaultService((service) => answers.push(service));
    far.registerService('echo', (service) => far.send(service, 'answer'));
    channel.send('echo', 'a');
    channel.send('echo', 'b');
    expect(answers).toEqual([]);
    coming.callback(near);
    expect(answers).toEqual(['answer', 'b']);
  });
});

describe('goog.messaging.MultiChannel', () => {
  it('keeps virtual channels apart, until they are disposed', () => {
    const ends = linked(goog);
    const [near, far] = ends.map((end) => new MultiChannel(end));
    const [a, b, farA, farB] = [near, far].flatMap((multi) =>
      [...'ab'].map((name) => multi.createVirtualChannel(name)),
    );
    const seen = inbox(farA, 's');
    farB.registerDefaultService((...args) => seen.push(args));
    a.send('s', '1');
    b.send('s:t', '2');
    farA.dispose();
    a.send('s', '3');
    expect([seen, ends[0].sent]).toEqual([
      ['1', ['s:t', '2']],
      ['a:s 1', 'b:s:t 2', 'a:s 3'],
    ]);
    expect(() => farA.send('s', '')).toThrowError(/disposed/);
    expect(() => far.createVirtualChannel('a')).toThrowError(/already created/);
    expect(() => far.createVirtualChannel('c:d')).toThrowError(/colons/);
    near.dispose();
    expect([a.isDisposed(), ends[0].isDisposed()]).toEqual([true, true]);
  });

  it('warns of each kind of message that it cannot route', () => {
    const [near, far] = linked(goog);
    const multi = new MultiChannel(far);
    multi.createVirtualChannel('open');
    multi.createVirtualChannel('gone').dispose();
    const warnings = logged(goog.log, 'goog.messaging.MultiChannel', () => {
      for (const address of ['s', 'none:s', 'gone:s', 'open:s']) near.send(address, '');
    });
    expect(warnings).toEqual([
      'Invalid service name "s": no virtual channel specified',
      'Virtual channel "none does not exist, but a message was received for it: "s"',
      'Virtual channel "gone has been disposed, but a message was received for it: "s"',
      'Service "s" is not registered on virtual channel "open"',
    ]);
  });

  difference(
    'plain-fault',
    '`MultiChannel`, its virtual channels and `RespondingChannel` run their dispose callbacks.',
    () => {
      const multi = new MultiChannel(linked(goog)[0]);
      let count = 0;
      for (const owner of [
        multi.createVirtualChannel('a'),
        multi,
        new RespondingChannel(linked(goog)[0]),
      ]) {
        owner.addOnDisposeCallback(() => count++);
        owner.dispose();
      }
      return count;
    },
    {original: 0, ours: 3},
  );
});

describe('goog.messaging.BufferedChannel', () => {
  const tick = useFakeClock();

  it('holds messages until the peer exists, and then stops pinging', () => {
    const ends = linked(goog);
    const near = new BufferedChannel(ends[0], 10);
    near.send('s', '1');
    near.send('t', '2');
    tick(20);
    expect([near.isPeerReady(), ends[0].sent.length]).toEqual([jasmine.falsy(), 2]);
    const far = new BufferedChannel(ends[1], 10);
    const seen = inbox(far, 's');
    far.registerDefaultService((...args) => seen.push(args));
    tick(50);
    const count = ends[0].sent.length;
    tick(1000);
    expect([seen, ends[0].sent.length]).toEqual([['1', ['t', '2']], count]);
  });

  difference(
    'plain-fault',
    'What a `BufferedChannel` is given while it sends its backlog does not overtake that.',
    () => {
      const [near, far] = linked(goog).map((end) => new BufferedChannel(end));
      const seen = [];
      far.registerService('s', (text) => seen.push(text) === 1 && near.send('s', '3'));
      near.send('s', '1');
      near.send('s', '2');
      tick(200);
      return seen.join('');
    },
    {original: '132', ours: '123'},
  );
});

describe('goog.messaging.RespondingChannel', () => {
  it('pairs each answer with its call, also when they come in another order', async () => {
    const ends = linked(goog);
    const [near, far] = ends.map((end) => new RespondingChannel(end));
    let release;
    far.registerService('slow', () => new Promise((resolve) => (release = resolve)));
    far.registerService('quick', ({n}) => n + 1);
    const call = (service, data) => new Promise((resolve) => near.send(service, data, resolve));
    const slow = call('slow', '');
    expect(await call('quick', {n: 1})).toBe(2);
    release('late');
    expect(await slow).toBe('late');
    expect([ends[0].sent[1], ends[1].sent[0]]).toEqual([
      'public:quick {"signature":1,"data":{"n":1}}',
      'private:mics {"data":2,"signature":1}',
    ]);
  });
});

describe('goog.messaging.LoggerClient and LoggerServer', () => {
  const logger = goog.log.getLogger('spec.messaging');

  it('sends each record with its error, through one client at a time', () => {
    const [near, far] = linked(goog);
    const seen = inbox(far, 'log', true);
    const client = new LoggerClient(near, 'log');
    expect(new LoggerClient(far, 'other')).toBe(client);
    goog.log.error(logger, 'oh', Object.assign(new TypeError('no'), {message0: 5}));
    client.dispose();
    goog.log.error(logger, 'unsent');
    const exception = jasmine.objectContaining({name: 'TypeError', message: 'no', message0: '5'});
    expect(seen).toEqual([{name: 'spec.messaging', level: 1000, message: 'oh', exception}]);
  });

  it('logs what arrives, with its source, until it is disposed', () => {
    const [near, far] = linked(goog);
    const seen = [];
    const handler = (record) => seen.push(`${record.getLevel()} ${record.getMessage()}`);
    const send = () => near.send('log', {name: 'spec.messaging', level: 900, message: 'hm'});
    const server = new LoggerServer(far, 'log', 'worker');
    goog.log.addHandler(logger, handler);
    send();
    server.dispose();
    send();
    goog.log.removeHandler(logger, handler);
    expect(seen).toEqual(['WARNING [worker] hm']);
  });
});
