import {arrival, inbox} from '../../messaging/helpers.js';
import {addFrame, pageRunning, PEER, posted, removeFrames} from '../../messaging/peers.js';

/** The inner page: it sends every message back. */
const ECHO = `(overrides) => {
  const config = JSON.parse(new URLSearchParams(location.search).get('xpc'));
  const channel = new goog.net.xpc.CrossPageChannel({...config, ...overrides});
  channel.registerDefaultService((service, payload) => channel.send(service, payload));
  channel.registerService('reload', () => location.reload());
  channel.connect(() => channel.send('ready', ''));
}`;

/** The specs of an outer page on `lib`, whose inner page runs on the library named `peer`. */
export function describeConversation(lib, peer) {
  let channel;
  afterEach(() => {
    channel.dispose();
    removeFrames();
  });

  async function open(outer, inner) {
    const pu = pageRunning(PEER, peer, ECHO, {ph: location.origin, ...inner});
    channel = new lib.net.xpc.CrossPageChannel({pu, ph: PEER, ...outer});
    channel.createPeerIframe(document.body);
    await Promise.all([
      arrival(channel, 'ready'),
      new Promise((resolve) => channel.connect(resolve)),
    ]);
  }

  const old = {nativeProtocolVersion: 1};
  for (const [name, outer, inner] of [
    ['by default', {}, {}],
    ['with a one-sided handshake', {osh: true}, {}],
    ['when the inner page has version 1', {}, old],
    ['when the outer page has version 1', old, {}],
    ['when the inner page has a stale name', {}, {cn: 'stale'}],
  ]) {
    it(`delivers messages whole and in order, ${name}`, async () => {
      await open(outer, inner);
      const messages = ['tp', '%tp', 'a:b|c', '%41', 'é'].map((service) => [
        service,
        `|:${service}\n`,
      ]);
      const seen = [];
      channel.registerDefaultService((...message) => seen.push(message));
      for (const message of messages) channel.send(...message);
      channel.send('end', {a: [1]});
      expect([await arrival(channel, 'end', true), seen]).toEqual([{a: [1]}, messages]);
    });
  }

  it('connects again when the inner page reloads', async () => {
    await open();
    channel.send('reload', '');
    await arrival(channel, 'ready');
    channel.send('s', 'again');
    expect(await arrival(channel, 's')).toBe('again');
  });

  it('ignores a third origin that knows its name', async () => {
    await open();
    const seen = inbox(channel, 's');
    const script = `for (const data of ['${channel.name}|s:stranger', 'done']) parent.postMessage(data, '*')`;
    addFrame(`/messaging/stranger?${new URLSearchParams({script})}`);
    await posted('done');
    channel.send('s', 'peer');
    channel.send('end', '');
    await arrival(channel, 'end');
    expect(seen).toEqual(['peer']);
  });
}
