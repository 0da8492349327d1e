import {logged} from '../log/helpers.js';
import {difference, itWithAsserts} from '../support/spec.js';
import {frame, images, RECEIPT, Server, until, useChannelTime, useStatistics} from './channels.js';

const {BrowserChannel} = goog.net;
const {Error: Failure, Stat, State} = goog.net.BrowserChannel;

describe('goog.net.BrowserChannel', () => {
  const tick = useChannelTime();
  const stats = useStatistics(BrowserChannel.getStatEventTarget, 'statevent', 'stat');
  const reach = useStatistics(
    BrowserChannel.getStatEventTarget,
    'serverreachability',
    'reachabilityType',
  );
  let server, channel, calls;

  /** Connects with a handler that writes to `calls`. The tests' results are given unless `args` say otherwise. */
  function connect({args = ['7', [null, null], false], url, handler, prepare} = {}) {
    const maps = (list) => list?.map(({map}) => map);
    const own = (calls = []);
    server = new Server();
    channel = new BrowserChannel(...args);
    channel.setHandler(
      Object.assign(
        new goog.net.BrowserChannel.Handler(),
        {
          channelHandleArray: (_channel, message) => own.push(message),
          channelError: (_channel, error) => own.push(error),
          channelClosed: (_channel, pending, unsent) =>
            own.push(['closed', maps(pending), maps(unsent)]),
        },
        handler,
      ),
    );
    prepare?.();
    channel.connect(url ? `${url}/test` : server.url, url ? `${url}/bind` : server.url);
  }
  const CLOSED = ['closed', undefined, undefined];
  const closing = () => until(() => channel.isClosed());

  afterEach(() => channel?.disconnect());

  it('tests the connection, opens, exchanges messages and says goodbye', async () => {
    const delivered = [];
    const channelSuccess = (_channel, maps) => delivered.push(...maps.map(({context}) => context));
    connect({args: ['7'], handler: {channelSuccess}});
    channel.sendMap({a: 'b c'}, {n: 1});
    await (await server.next('test')).end('[null,null]');
    await (await server.next('test')).write('11111');
    const {listen} = await server.accept();
    channel.sendMap({é: 1});
    await (await server.next('post')).end(RECEIPT);
    await listen.write(
      frame([
        [1, ['noop']],
        [2, ['hi']],
      ]),
    );
    await until(() => calls.length && delivered.length === 2);
    expect([channel.getState(), channel.getSessionId(), channel.getLastArrayId()]).toEqual([
      State.OPENED,
      's',
      2,
    ]);
    expect([
      channel.isBuffered(),
      channel.hasOutstandingRequests(),
      channel.getLastStatusCode(),
    ]).toEqual([false, true, 200]);
    channel.disconnect();
    await server.next('goodbye');
    expect(server.transcript.map(([line]) => line)).toEqual([
      'GET VER=8&MODE=init&zx&t=1',
      'GET VER=8&TYPE=xmlhttp&zx&t=1',
      'POST VER=8&RID=0&CVER=7&zx&t=1 count=1&ofs=0&req0_a=b%20c',
      'GET VER=8&RID=rpc&SID=s&CI=0&AID=0&TYPE=xmlhttp&zx&t=1',
      'POST VER=8&SID=s&RID=1&AID=0&zx&t=1 count=1&ofs=1&req0_é=1',
      'GET VER=8&SID=s&RID=2&TYPE=terminate&zx',
    ]);
    expect([calls, delivered]).toEqual([
      [['hi'], CLOSED],
      [{n: 1}, null],
    ]);
    expect(stats).toEqual([
      Stat.CONNECT_ATTEMPT,
      Stat.TEST_STAGE_ONE_START,
      Stat.TEST_STAGE_TWO_START,
      Stat.TEST_STAGE_TWO_DATA_ONE,
      Stat.NOPROXY,
    ]);
    expect(reach[0]).toBe(goog.net.BrowserChannel.ServerReachability.REQUEST_MADE);
    expect(() => channel.sendMap({})).toThrowError(/closed/);
  });

  it("talks to the browserchannel package's server", async () => {
    connect({args: [], url: '/channel/package'});
    const maps = ['a', 'é 😀', '&=\n'].map((text) => ({text}));
    channel.sendMap(maps[0]);
    await until(() => calls.length);
    for (const map of maps.slice(1)) channel.sendMap(map);
    await until(() => calls.length === 3);
    channel.sendMap({stop: 1});
    await closing();
    expect(calls.slice(0, 4)).toEqual([...maps, Failure.STOP]);
  });

  it('asks for short replies behind a proxy that buffers', async () => {
    connect({args: ['7', [null, null]]});
    await (await server.next('test')).end('111112');
    expect((await server.accept()).listen.line).toContain('CI=1');
    expect(stats).toContain(Stat.PROXY);
  });

  it('repeats a POST unchanged for a server of version 6, and expects its cookie', async () => {
    connect();
    await server.accept([]);
    channel.sendMap({a: 1});
    const first = await server.next('post');
    channel.sendMap({b: 2});
    await first.drop('4');
    const second = await server.next('post');
    expect(second.line).toBe('POST VER=8&SID=s&RID=1&AID=0&zx&t=2 count=1&req0_a=1');
    await second.end('4\ny2f%');
    await (await server.next('post')).end(RECEIPT);
    await closing();
    expect(calls).toEqual([Failure.BAD_RESPONSE, ['closed', [{b: 2}], []]]);
  });

  it('gives a frame to a batch handler, up to a stop', async () => {
    connect({handler: {channelHandleMultipleArrays: (_channel, all) => calls.push([...all])}});
    const {listen} = await server.accept();
    await listen.write(
      frame([
        [1, ['a']],
        [2, ['b']],
        [3, ['stop']],
        [4, ['c']],
      ]),
    );
    await closing();
    expect(calls).toEqual([[['a'], ['b']], Failure.STOP, CLOSED]);
  });

  it('replaces a back channel that the server misses, or whose messages do not come', async () => {
    connect();
    await server.accept();
    tick(3001);
    channel.sendMap({});
    await (await server.next('post')).end(frame([0, 0, 0]));
    await (await server.next('listen')).write(frame([[1, ['a']]]));
    await until(() => calls.length);
    channel.sendMap({});
    await (await server.next('post')).end(frame([1, 2, 10]));
    channel.sendMap({});
    await until(() => reach.filter((news) => news === 2).length === 3);
    tick(6000);
    expect((await server.next('listen')).line).toContain('AID=1&TYPE=xmlhttp&zx&t=3');
    expect(stats.slice(-2)).toEqual([Stat.BACKCHANNEL_MISSING, Stat.BACKCHANNEL_DEAD]);
  });

  it('fails at once on a lost session or a refusal of the handler', async () => {
    connect();
    await (await server.accept()).listen.end('<b>Unknown SID', {status: 400});
    await closing();
    expect(calls).toEqual([Failure.UNKNOWN_SESSION_ID, CLOSED]);
    connect({handler: {okToMakeRequest: () => Failure.LOGGED_OUT}});
    expect(calls).toEqual([Failure.LOGGED_OUT, CLOSED]);
  });

  it('stops repeating when told to fail fast, hands back the messages, and checks the network', async () => {
    connect();
    await server.accept();
    channel.sendMap({a: 1});
    await (await server.next('post')).drop('9');
    await server.next('post');
    channel.sendMap({b: 2});
    channel.setFailFast(true);
    expect(calls.splice(0)).toEqual([Failure.REQUEST_FAILED, ['closed', [{a: 1}], [{b: 2}]]]);
    expect(images[0].src).toMatch(/^\/\/www.google.com\/images\/cleardot.gif\?zx=/);
    tick(10000);
    expect(calls).toEqual([Failure.NETWORK, CLOSED]);
  });

  it('fails if its test does, or the probe of a blocked subdomain', async () => {
    connect({args: []});
    await (await server.next('test')).end('[', {status: 503});
    await closing();
    expect([calls[0], stats.at(-1)]).toEqual([Failure.REQUEST_FAILED, Stat.TEST_STAGE_ONE_FAILED]);
    const probed = `${location.origin}/channel/no-image`;
    connect({
      args: ['7', [null, 'b']],
      prepare: () => (channel.createDataUri = () => goog.Uri.parse(probed)),
    });
    tick(21000);
    expect([calls[0], stats.includes(Stat.CHANNEL_BLOCKED)]).toEqual([Failure.BLOCKED, true]);
  });

  it('opens once the probe of a subdomain has passed, and refuses to connect again', async () => {
    const probe = `${location.origin}/net/image`;
    const prepare = () => {
      const create = channel.createDataUri.bind(channel);
      channel.createDataUri = (prefix, path) =>
        prefix ? goog.Uri.parse(probe) : create(prefix, path);
    };
    connect({args: ['7', [null, 'b'], true], prepare});
    expect((await server.accept()).listen.line).toContain('CI=1');
    channel.getFirstTestResults().pop();
    expect(() => channel.connect(server.url, server.url)).toThrowError(
      'Unexpected channel state: 3',
    );
  });

  difference(
    'plain-fault',
    'A BrowserChannel that is closed during its probe of a subdomain reports nothing more',
    () => {
      const prepare = () => (channel.createDataUri = () => goog.Uri.parse('/channel/no-image'));
      connect({args: ['7', [null, 'b']], prepare});
      channel.disconnect();
      try {
        tick(21000);
      } catch {
        // The original goes on with a test that it has dropped.
      }
      return stats.includes(Stat.CHANNEL_BLOCKED);
    },
    {original: true, ours: false},
  );

  it('marks a message that cannot be written, and tells the handler', async () => {
    connect({handler: {badMapError: (_channel, map) => calls.push(map)}});
    channel.sendMap({a: '\ud800'});
    expect((await server.next('post')).line).toContain('count=1&ofs=0&req0_type=_badmap');
    expect(calls).toEqual([{a: '\ud800'}]);
  });

  it('keeps its settings, and builds addresses from them', () => {
    const idle = new BrowserChannel('7', ['a'], true);
    const settings = {
      ExtraHeaders: {a: 'b'},
      Handler: new BrowserChannel.Handler(),
      ChannelDebug: new goog.net.ChannelDebug(),
      AllowHostPrefix: false,
      AllowChunkedMode: false,
      ForwardChannelMaxRetries: 5,
    };
    expect([idle.correctHostPrefix('p'), idle.isActive(), idle.getFirstTestResults()]).toEqual([
      'p',
      false,
      ['a'],
    ]);
    for (const [name, value] of Object.entries(settings)) {
      idle[`set${name}`](value);
      expect(idle[`get${name}`]()).withContext(name).toBe(value);
    }
    idle.setIsBuffered(false);
    expect([idle.correctHostPrefix('p'), idle.isActive(), idle.getSecondTestResults()]).toEqual([
      null,
      true,
      false,
    ]);
    expect(() => idle.createXhrIo('p')).toThrowError(/secondary domain/);
    expect(String(idle.getBackChannelUri('p', 'http://h/c'))).toBe('http://h/c?VER=8');
    idle.setSupportsCrossDomainXhrs(true);
    expect(String(idle.getBackChannelUri('p', 'http://h/c'))).toBe('http://p.h/c?VER=8');
    expect(String(idle.createDataUri(null, '/c', 81))).toBe(
      `http://${location.hostname}:81/c?VER=8`,
    );
    expect(idle.createXhrIo('p').getWithCredentials()).toBeTrue();
    const test = new goog.net.BrowserTestChannel(idle, idle.getChannelDebug());
    expect([test.isActive(), test.isClosed(), test.getLastStatusCode()]).toEqual([true, false, -1]);
  });

  it('has a handler that ignores everything', () => {
    const handler = new BrowserChannel.Handler();
    for (const name of ['channelHandleArray', 'channelError', 'channelClosed', 'badMapError'])
      expect(handler[name]()).toBeUndefined();
    expect(handler.channelHandleMultipleArrays).toBeNull();
  });

  it('uses its parser, time-out, retry delay and throttle', async () => {
    spyOn(Math, 'random').and.returnValue(0);
    connect({
      prepare() {
        channel.setParser({parse: (text) => JSON.parse(text.replace('old', 'new'))});
        channel.setForwardChannelRequestTimeout(100);
        channel.setRetryDelay(700, 0);
        channel.setReadyStateChangeThrottle(50);
      },
    });
    await (await server.accept()).listen.write(frame([[1, ['old']]]));
    await until(() => calls.length);
    channel.sendMap({});
    for (const wait of [50, 750]) {
      await server.next('post');
      tick(wait);
    }
    expect([calls, (await server.next('post')).line]).toEqual([
      [['new']],
      jasmine.stringMatching('t=3'),
    ]);
  });

  it('runs its timers between the hooks', () => {
    const order = [];
    const {Hooks} = goog.net.BrowserChannel;
    BrowserChannel.setStartThreadExecutionHook(() => order.push('start'));
    BrowserChannel.setEndThreadExecutionHook(() => order.push('end'));
    Hooks.setTimeout(() => order.push('timer'), 5);
    tick(5);
    Hooks.onStartExecution();
    Hooks.onEndExecution();
    Hooks.setStartThreadExecutionHook(() => {});
    Hooks.setEndThreadExecutionHook(() => {});
    expect(order).toEqual(['start', 'timer', 'end', 'start', 'end']);
    expect(() => goog.net.browserchannelinternal.hooks.setTimeout(null, 0)).toThrowError(
      /function/,
    );
  });

  it('has requests that time out, and cannot use ActiveX', async () => {
    const {ChannelRequest} = goog.net;
    const owner = new BrowserChannel();
    const create = () =>
      BrowserChannel.createChannelRequest(owner, owner.getChannelDebug(), 's', 5);
    const [slow, trident] = [create(), create()];
    slow.setTimeout(10);
    slow.xmlHttpGet(goog.Uri.parse(new Server().url), true, null);
    tick(10);
    trident.tridentGet(goog.Uri.parse('/'), false);
    expect([slow.getSessionId(), slow.getRequestId(), slow.getSuccess()]).toEqual(['s', 5, false]);
    expect([slow.getLastError(), trident.getLastError()]).toEqual([
      goog.net.ChannelRequest.Error.TIMEOUT,
      goog.net.ChannelRequest.Error.ACTIVE_X_BLOCKED,
    ]);
    expect([0, 1, 2, 3].map((error) => ChannelRequest.errorStringFromCode(error, 404))).toEqual([
      'Non-200 return code (404)',
      'XMLHTTP failure (no data)',
      'HttpConnection timeout',
      'Unknown error',
    ]);
    expect(ChannelRequest.supportsXhrStreaming()).toBeTrue();
  });

  difference(
    'plain-fault',
    'A BrowserChannel whose handshake times out fails, and does not wait for ever',
    async () => {
      connect();
      await server.next('post');
      tick(45000);
      return channel.getState();
    },
    {original: 2, ours: 0},
  );

  difference(
    'plain-fault',
    "A channel's request times out on time although the clock was set back",
    () => {
      const owner = new BrowserChannel();
      const request = BrowserChannel.createChannelRequest(owner, owner.getChannelDebug(), 's', 5);
      request.setTimeout(10);
      request.xmlHttpGet(goog.Uri.parse(new Server().url), true, null);
      spyOn(Date, 'now').and.returnValue(Date.now() - 3600_000);
      tick(10);
      const error = request.getLastError();
      request.cancel();
      return error === goog.net.ChannelRequest.Error.TIMEOUT;
    },
    {original: false, ours: true},
  );

  difference(
    'plain-fault',
    'A channel that is closed as it opens makes no back channel',
    async () => {
      connect({handler: {channelOpened: () => channel.disconnect()}});
      await (await server.next('post')).end(frame([[0, ['c', 's', null, 8]]]));
      await closing();
      tick(0);
      return channel.hasOutstandingRequests();
    },
    {original: true, ours: false},
  );

  difference(
    'plain-fault',
    "BrowserChannel waits for all of its first test's reply",
    async () => {
      connect({args: ['7', null, false]});
      const test = await server.next('test');
      await test.write('[null,');
      await until(() => reach.includes(BrowserChannel.ServerReachability.BACK_CHANNEL_ACTIVITY));
      await test.end('null]');
      await until(() => channel.getState() !== State.INIT);
      return channel.getState();
    },
    {original: 0, ours: 2},
  );

  difference(
    'plain-fault',
    'BrowserChannel sends the entries of a Map',
    async () => {
      connect();
      channel.sendMap(new Map([['a', 'b']]));
      return (await server.next('post')).line.split(' ')[2];
    },
    {original: 'count=1&ofs=0', ours: 'count=1&ofs=0&req0_a=b'},
  );

  describe('has probes that', () => {
    const outcome = (start) => new Promise((resolve) => start(resolve));

    it('tell whether an image loads', async () => {
      const {tmpnetwork} = goog.net;
      const image = goog.Uri.parse('/net/image');
      expect(await outcome((done) => goog.net.tmpnetwork.testGoogleCom(done, image))).toBeTrue();
      expect(
        await outcome((done) => tmpnetwork.testLoadImageWithRetries('/none', 9, done, 2)),
      ).toBeFalse();
      expect(images.length).toBe(3);
    });

    it('retry after a pause, and can be stopped', async () => {
      const report = jasmine.createSpy();
      const tester = new goog.net.NetworkTester(report, report);
      expect(String(tester.getUri())).toContain('//www.google.com/');
      tester.setTimeout(100);
      tester.setNumRetries(1);
      tester.setPauseBetweenRetries(50);
      expect([
        tester.getTimeout(),
        tester.getNumRetries(),
        tester.getPauseBetweenRetries(),
      ]).toEqual([100, 1, 50]);
      tester.start();
      expect(() => tester.start()).toThrowError(/already running/);
      tick(149);
      tester.setUri(goog.Uri.parse('/net/image'));
      tick(1);
      await until(() => !tester.isRunning());
      expect([tester.getAttemptCount(), report.calls.first().object]).toEqual([2, report]);
      tester.start();
      tester.stop();
      tick(1000);
      expect(report.calls.allArgs()).toEqual([[true]]);
    });

    difference(
      'plain-fault',
      'A NetworkTester that is stopped while offline does not call back',
      () => {
        spyOnProperty(Navigator.prototype, 'onLine').and.returnValue(false);
        const report = jasmine.createSpy();
        const tester = new goog.net.NetworkTester(report);
        tester.start();
        tester.stop();
        tick(0);
        return report.calls.count();
      },
      {original: 1, ours: 0},
    );
  });
});

describe('goog.net.ChannelDebug', () => {
  /** The lines that `act` has a log write. */
  function lines(act) {
    const log = new goog.net.ChannelDebug();
    const seen = [];
    log.info = (text) => seen.push(text);
    act(log);
    return seen;
  }

  it('leaves out what users wrote', () => {
    expect(
      lines((log) => {
        log.xmlHttpChannelRequest('POST', '/c', 5, 1, 'req0_type=a&req0_b=secret');
        log.xmlHttpChannelResponseText(5, '[[1,["a","secret"]],[2,["stop",3]]]', 'late');
        log.tridentChannelRequest('GET', '/c', 5, 1);
        log.tridentChannelResponseText(5, 'y2f%');
        log.browserOfflineResponse('/c');
      }),
    ).toEqual([
      'XMLHTTP REQ (5) [attempt 1]: POST\n/c\nreq0_type=a&req0_b=redacted&',
      'XMLHTTP TEXT (5): [[1,["a",""]],[2,["stop",3]]] late',
      'TRIDENT REQ (5) [ attempt 1]: GET\n/c',
      'TRIDENT TEXT (5): y2f%',
      'BROWSER_OFFLINE: /c',
    ]);
  });

  itWithAsserts('writes to its logger, whose lines LogSaver keeps', () => {
    const log = new goog.net.ChannelDebug();
    const {LogSaver} = goog.net.BrowserChannel;
    const messages = logged(goog.log, 'goog.net.BrowserChannel', () => {
      LogSaver.setEnabled(true);
      log.warning('odd');
      log.dumpException(new Error('bad'));
    });
    expect([messages, log.getLogger().getName()]).toEqual([
      ['odd', 'Exception'],
      'goog.net.BrowserChannel',
    ]);
    expect(goog.net.BrowserChannel.LogSaver.getBuffer()).toMatch(/odd[^]*Exception/);
    LogSaver.clearBuffer();
    expect(LogSaver.getBuffer()).toBe('');
    LogSaver.setEnabled(false);
  });

  difference(
    'plain-fault',
    "BrowserChannel's LogSaver knows that it is on, and can be turned off",
    () => {
      const {LogSaver} = BrowserChannel;
      return [true, false].map((isOn) => (LogSaver.setEnabled(isOn), LogSaver.isEnabled()));
    },
    {original: [false, false], ours: [true, false]},
  );

  difference(
    'plain-fault',
    'ChannelDebug does not log every ActiveX request as a success',
    () => lines((log) => log.tridentChannelResponseDone(5, false)),
    {original: ['success'], ours: ['TRIDENT TEXT (5): failure']},
  );
});
