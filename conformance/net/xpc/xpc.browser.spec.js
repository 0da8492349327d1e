import {useFakeClock} from '../../support/clock.js';
import {difference} from '../../support/spec.js';
import {describeConversation} from './conversation.js';

const {CrossPageChannel, CrossPageChannelRole, Transport} = goog.net.xpc;

describe('goog.net.xpc, with the original inside', () => describeConversation(goog, 'original'));

describe('goog.net.xpc.CrossPageChannel', () => {
  const tick = useFakeClock();
  afterEach(() => Object.values(CrossPageChannel.channels).forEach((channel) => channel.dispose()));

  /** A channel whose peer only notes what is posted to it. */
  function withFakePeer(config) {
    const channel = new CrossPageChannel({cn: 'c', ...config});
    const peer = {
      closed: false,
      posted: [],
      postMessage: (text) => peer.posted.push(text.replace(/,\w+$/, ',')),
    };
    channel.setPeerWindowObject(peer);
    channel.connect();
    return {channel, peer};
  }

  function shakeHands(channel) {
    channel.xpcDeliver('tp', 'SETUP_NTPV2,id');
    channel.xpcDeliver('tp', 'SETUP_ACK_NTPV2');
  }

  it("mirrors its configuration into the peer's URL, and refuses a URL that is not HTTP", () => {
    const config = {cn: 'c', pu: 'http://localhost/in?a=1', lru: 'http://localhost/relay', role: 1};
    const channel = new CrossPageChannel(config);
    expect(JSON.parse(channel.getPeerUri().getParameterValue('xpc'))).toEqual({
      cn: 'c',
      tp: null,
      osh: null,
      pru: 'http://localhost/relay',
      ppu: `${location.origin}/robots.txt`,
      lpu: 'http://localhost/robots.txt',
      role: 0,
    });
    expect([channel.getConfig() === config, channel.getIframeElement()]).toEqual([true, null]);
    expect(() => new CrossPageChannel({pu: 'data:,'})).toThrowError(
      'URI data:, is invalid for field pu',
    );
  });

  difference(
    'user-keys',
    'A `CrossPageChannel` with the role `OUTER`, which is 0, tells its peer to be `INNER`.',
    () => new CrossPageChannel({role: CrossPageChannelRole.OUTER}).getPeerConfiguration().role,
    {original: undefined, ours: 1},
  );

  it('greets in both versions until it is connected, and closes when the peer has gone', () => {
    const {channel, peer} = withFakePeer();
    tick(150);
    shakeHands(channel);
    tick(1000);
    const greetings = ['c|tp:SETUP_NTPV2,', 'c|tp:SETUP'];
    expect(peer.posted).toEqual([...greetings, ...greetings, 'c|tp:SETUP_ACK_NTPV2']);
    expect([channel.isConnected(), channel.getTransportType(), channel.getTransportName()]).toEqual(
      [true, 1, 'NativeMessagingTransport'],
    );
    peer.closed = true;
    channel.send('s', '');
    expect(channel.isConnected()).toBeFalse();
  });

  difference(
    'plain-fault',
    'The last message that a `CrossPageChannel` is given before `close` is sent, like the earlier ones.',
    () => {
      const {channel, peer} = withFakePeer();
      shakeHands(channel);
      channel.send('s', '1');
      channel.send('s', '2');
      channel.close();
      tick(1);
      return peer.posted.filter((text) => text.startsWith('c|s'));
    },
    {original: ['c|s:1'], ours: ['c|s:1', 'c|s:2']},
  );

  it('takes a class as its transport, and closes on its error', () => {
    const sent = [];
    function Direct(channel, dom) {
      return Object.assign(new Transport(dom), {
        connect: () => channel.notifyConnected(),
        send: (...message) => sent.push(message),
      });
    }
    const {channel} = withFakePeer({tp: Direct});
    channel.send('a:b', {c: 1});
    expect([sent, channel.getTransportType()]).toEqual([[['a%3Ab', '{"c":1}']], 0]);
    channel.notifyTransportError();
    expect(channel.isConnected()).toBeFalse();
    expect(() => withFakePeer({tp: 9})).toThrowError(/No suitable transport/);
  });

  it('needs a peer in a top window, drops messages while closed, and can connect again', () => {
    expect(() => new CrossPageChannel({}).connect()).toThrowError(/peer window-object not set/);
    const {channel} = withFakePeer({role: CrossPageChannelRole.INNER});
    const seen = [];
    channel.registerService('s', (payload) => seen.push(payload));
    channel.xpcDeliver('s', 'early');
    channel.close();
    shakeHands(channel);
    channel.xpcDeliver('s', 'closed');
    channel.connect(() => seen.push('connected'));
    shakeHands(channel);
    channel.notifyConnected();
    channel.xpcDeliver('s', 'open');
    expect([seen, channel.getRole()]).toEqual([['connected', 'open'], CrossPageChannelRole.INNER]);
  });

  it('is listed under its new name alone', () => {
    const channel = new CrossPageChannel({cn: 'old'});
    channel.updateChannelNameAndCatalog('new');
    expect([channel.name, Object.keys(CrossPageChannel.channels)]).toEqual(['new', ['new']]);
  });

  it("leaves a transport's work to its subclass", () => {
    expect(() => new Transport().connect()).toThrowError(/unimplemented/);
  });

  it('draws random names from the characters given', () => {
    expect(goog.net.xpc.getRandomString(20, 'ab')).toMatch(/^[ab]{20}$/);
  });
});
