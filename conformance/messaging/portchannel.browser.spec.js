import {logged} from '../log/helpers.js';
import {arrival, portPair} from './helpers.js';
import {addFrame, pageRunning, PEER, removeFrames} from './peers.js';

const {PortCaller, PortChannel, PortOperator} = goog.messaging;

describe('goog.messaging.PortChannel', () => {
  afterEach(removeFrames);

  it("carries dates and ports, and a key that looks like a port's", async () => {
    const [near, far] = portPair(goog);
    const {port1, port2} = new MessageChannel();
    const lookalike = {_port: {type: 'real', index: 0}};
    near.send('s', {ports: [port2], when: new Date(5), lookalike});
    const payload = await arrival(far, 's', true);
    expect(payload).toEqual({ports: [jasmine.any(MessagePort)], when: new Date(5), lookalike});
    port1.postMessage('through');
    expect((await new Promise((resolve) => (payload.ports[0].onmessage = resolve))).data).toBe(
      'through',
    );
  });

  it('ignores the messages of others on its port', async () => {
    const {port1, port2} = new MessageChannel();
    const channel = new PortChannel(port2);
    port2.start();
    port1.postMessage({serviceName: 's', payload: 'unflagged'});
    port1.postMessage({[PortChannel.FLAG]: true, serviceName: 's'});
    port1.postMessage({[PortChannel.FLAG]: true, serviceName: 's', payload: 'whole'});
    expect(await arrival(channel, 's')).toBe('whole');
  });

  it('says which part a message lacks', () => {
    const {port1} = new MessageChannel();
    const channel = new PortChannel(port1);
    const warnings = logged(goog.log, 'goog.messaging.PortChannel', () => {
      for (const part of ['payload', 'serviceName']) {
        const data = {[PortChannel.FLAG]: true, [part]: 'a'};
        port1.dispatchEvent(new MessageEvent('message', {data}));
      }
    });
    channel.dispose();
    expect(warnings).toEqual([
      jasmine.stringMatching(/^Message object doesn't contain service name: {[^]*payload = "a"/),
      jasmine.stringMatching(/^Message object doesn't contain payload: {[^]*serviceName = "a"/),
    ]);
  });

  it('connects to the original in a frame of another origin', async () => {
    const echo = `(parent) => {
      const channel = goog.messaging.PortChannel.forGlobalWindow(parent);
      channel.registerService('s', (text) => channel.send('s', text + '!'));
    }`;
    const frame = addFrame(pageRunning(PEER, 'original', echo, location.origin));
    const channel = PortChannel.forEmbeddedWindow(frame.contentWindow, PEER);
    channel.send('s', 'hello');
    expect(await arrival(channel, 's')).toBe('hello!');
  });

  it('takes a port from its parent, which for a top window is itself', async () => {
    const inner = PortChannel.forGlobalWindow(location.origin);
    PortChannel.forEmbeddedWindow(window, location.origin).send('s', 'hello');
    expect(await arrival(inner, 's')).toBe('hello');
  });
});

describe('goog.messaging.PortOperator and PortCaller', () => {
  it('connect any two members, also if they dial each other at once', async () => {
    const operator = new PortOperator('main');
    const [a, b] = [...'ab'].map((name) => {
      const [near, far] = portPair(goog);
      operator.addPort(name, near);
      return new PortCaller(far);
    });
    a.dial('b').send('s', 'from a');
    b.dial('main').send('s', 'from b');
    const arrivals = [arrival(b.dial('a'), 's'), arrival(operator.dial('b'), 's')];
    expect(await Promise.all(arrivals)).toEqual(['from a', 'from b']);
    expect(a.dial('b')).toBe(a.dial('b'));
    expect(() => operator.dial('c')).toThrowError('Port "c" doesn\'t exist');
    for (const member of [operator, a, b]) member.dispose();
  });

  it('refuse an unknown name', async () => {
    const [near, far] = portPair(goog);
    new PortOperator('main').addPort('a', near);
    far.send('requestConnection', 'c');
    expect(await arrival(far, 'grantConnection', true)).toEqual({
      success: false,
      message: 'Port "a" requested a connection to port "c", which doesn\'t exist',
    });
  });
});
