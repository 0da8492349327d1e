import {logged} from '../../log/helpers.js';
import {
  frame,
  images,
  RECEIPT,
  Server,
  until,
  useChannelTime,
  useStatistics,
  utf8,
} from '../../net/channels.js';
import {fakeXhr} from '../../net/helpers.js';
import {difference, itWithAsserts} from '../../support/spec.js';

const {EventType} = goog.net.WebChannel;
const {Stat} = goog.labs.net.webChannel.requestStats;
const {Error: Failure, State} = goog.labs.net.webChannel.WebChannelBase;

describe('goog.net.WebChannel', () => {
  const tick = useChannelTime();
  const {getStatEventTarget} = goog.labs.net.webChannel.requestStats;
  const stats = useStatistics(getStatEventTarget, 'statevent', 'stat');
  const posted = useStatistics(getStatEventTarget, 'timingevent', 'size');
  let server, channel, properties, events;

  function open(options) {
    const own = (events = []);
    server = new Server();
    channel = goog.net.createWebChannelTransport().createWebChannel(server.url, options);
    properties = channel.getRuntimeProperties();
    channel.listen(EventType.OPEN, () => void own.push('open'));
    channel.listen(EventType.MESSAGE, ({data}) => void own.push(data));
    channel.listen(EventType.ERROR, ({errorCode}) => void own.push(errorCode));
    channel.listen(EventType.CLOSE, () => void own.push('close'));
    channel.open();
  }
  const closing = () => until(() => events.includes('close'));

  /** Opens over a `fetch` whose back channel brings `chunks`, and then a close. */
  async function receiveOverFetch(chunks, status = 200) {
    const replies = [[utf8(frame([[0, ['c', 's']]]))], [...chunks, utf8(frame([[9, ['close']]]))]];
    const fetch = async () => {
      const rest = replies.shift() ?? [];
      const pull = (to) => (rest.length ? to.enqueue(Uint8Array.from(rest.shift())) : to.close());
      return new Response(new ReadableStream({pull}), {status: replies.length ? 200 : status});
    };
    const create = (streamBinaryChunks) =>
      new goog.net.FetchXmlHttpFactory({worker: {fetch}, streamBinaryChunks}).createInstance();
    const xmlHttpFactory = new goog.net.WrapperXmlHttpFactory(
      () => create(replies.length < 2),
      () => ({}),
    );
    open({
      useFetchStreams: true,
      xmlHttpFactory,
      internalChannelParams: {baseRetryDelayMs: -1, retryDelaySeedMs: 1},
    });
    await closing();
    return events.filter(Array.isArray);
  }

  afterEach(() => channel?.dispose());

  it('opens, exchanges messages, commits and says goodbye', async () => {
    open({
      messageHeaders: {'X-A': 'b'},
      initMessageHeaders: {'X-Init': 'c'},
      clientProtocolHeaderRequired: true,
      messageContentType: 'a/b',
      clientProfile: 'me',
      messageUrlParams: {p: 'q', gs: 'ignored'},
      httpSessionIdParam: 'gs',
      useFetchStreams: true,
    });
    channel.send('a b');
    const {handshake, listen} = await server.accept([null, 8], {
      headers: {'X-HTTP-Session-Id': 'h'},
    });
    channel.send({a: [1]});
    const post = await server.next('post');
    expect([properties.getNonAckedMessages(), properties.getPendingRequestCount()]).toEqual([
      [{a: [1]}],
      1,
    ]);
    await Promise.all([new Promise((resolve) => properties.commit(resolve)), post.end(RECEIPT)]);
    await listen.write(frame([[1, {b: 2}]]));
    await until(() => events.length === 2 && posted.length === 2);
    channel.close();
    await server.next('goodbye');
    expect(server.transcript.map(([line]) => line)).toEqual([
      'POST VER=8&p=q&RID=0&CVER=22&X-HTTP-Session-Id=gs&zx&t=1 count=1&ofs=0&req0___data__=a%20b',
      'GET gs=h&VER=8&p=q&RID=rpc&SID=s&AID=0&CI=0&TYPE=xmlhttp&zx&t=1',
      'POST VER=8&p=q&gs=h&SID=s&RID=1&AID=0&zx&t=1 count=1&ofs=1&req0_a=%5B1%5D',
      'POST VER=8&p=q&gs=h&SID=s&RID=2&TYPE=terminate&zx',
    ]);
    expect(listen.headers).toEqual({'x-a': 'b', 'x-client-protocol': 'webchannel'});
    expect(handshake.headers).toEqual({
      ...listen.headers,
      'content-type': 'application/x-www-form-urlencoded',
      'x-init': 'c',
      'x-webchannel-content-type': 'a/b',
      'x-webchannel-client-profile': 'me',
    });
    expect([events, properties.getHttpSessionId()]).toEqual([['open', {b: 2}, 'close'], 'h']);
    expect(() => channel.halfClose()).toThrowError('Not implemented');
  });

  it("puts the handshake's headers in its body on request", async () => {
    open({encodeInitMessageHeaders: true, blockingHandshake: true, initMessageHeaders: {A: 'b'}});
    expect((await server.next('post')).line).toBe(
      'POST VER=8&RID=0&CVER=22&TYPE=init&zx&t=1 headers=A%3Ab%0D%0A&count=0',
    );
  });

  it('has a fast handshake that takes what fits in a URL, and goes on as the back channel', async () => {
    open({fastHandshake: true});
    channel.send('a');
    channel.send('b'.repeat(4096));
    const handshake = await server.next('post');
    expect(handshake.line).toBe(
      'GET VER=8&RID=0&CVER=22&$req=count=1&ofs=0&req0___data__=a&SID=null&zx&t=1',
    );
    const headers = {'X-HTTP-Initial-Response': '[[0,["c","s",null,8,1,2000]]]'};
    await handshake.write(frame([[1, ['hi']]]), {headers});
    expect((await server.next('post')).line).toContain('AID=1&zx&t=1 count=1&ofs=1');
    tick(3000);
    expect((await server.next('listen')).line).toContain('AID=1');
    expect([events, stats.at(-1)]).toEqual([['open', ['hi']], Stat.REQUEST_TIMEOUT]);

    channel.dispose();
    open({fastHandshake: true});
    await (await server.next('post')).end('0\n');
    await closing();
    expect(events).toEqual([Failure.UNKNOWN_SESSION_ID, 'close']);
  });

  it('posts side by side over HTTP/2, and repeats two failures as one', async () => {
    open({
      concurrentRequestLimit: 3,
      internalChannelParams: {baseRetryDelayMs: 500, retryDelaySeedMs: 1},
    });
    expect(properties.isSpdyEnabled()).toBeFalse();
    await server.accept([null, 8], {headers: {'X-Client-Wire-Protocol': 'h2'}});
    await until(() => posted.length);
    const posts = [];
    for (const text of 'ab') {
      channel.send(text);
      posts.push(await server.next('post'));
    }
    expect([properties.getConcurrentRequestLimit(), properties.getPendingRequestCount()]).toEqual([
      3, 2,
    ]);
    await posts[1].drop('9');
    await (await server.next('post')).drop('9');
    await until(() => properties.getPendingRequestCount() === 1);
    await posts[0].drop('9');
    await until(() => !properties.getPendingRequestCount());
    tick(500);
    expect((await server.next('post')).line).toContain(
      'RID=2&AID=0&zx&t=3 count=2&ofs=0&req1___data__=b&req0___data__=a',
    );
  });

  it('changes to long polling if the back channel is silent for two round trips', async () => {
    for (const isSilent of [true, false]) {
      open({detectBufferingProxy: true});
      const handshake = await server.next('post');
      tick(40);
      await handshake.end(frame([[0, ['c', 's']]]));
      const listen = await server.next('listen');
      if (isSilent) {
        tick(80);
        expect((await server.next('listen')).line).toContain('CI=1');
      } else await listen.write('0\n0\n');
      await until(() => stats.includes(isSilent ? Stat.PROXY : Stat.NOPROXY));
      channel.dispose();
    }
  });

  it('fails on an HTTP error, shows it, and keeps the messages', async () => {
    open({sendRawJson: true});
    await server.accept();
    channel.send({a: 1});
    await (await server.next('post')).end('no', {status: 403, headers: {'x-why': 'because'}});
    await closing();
    expect(events).toEqual(['open', Failure.REQUEST_FAILED, 'close']);
    expect([properties.getLastStatusCode(), properties.getLastResponseHeaders()['x-why']]).toEqual([
      403,
      'because',
    ]);
    expect(properties.getNonAckedMessages()).toEqual([{a: 1}]);
    expect(images[0].src).toContain('https://www.google.com/');
    tick(10000);
    expect(stats.at(-1)).toBe(Stat.ERROR_NETWORK);
  });

  it('tells an empty handshake from a malformed or unfinished one', async () => {
    for (const [reply, error] of [
      ['', Failure.NO_DATA],
      ['x\n', Failure.BAD_DATA],
      ['9\n[', Failure.BAD_DATA],
    ]) {
      open();
      await (await server.next('post')).end(reply);
      await closing();
      expect(events).toEqual([error, 'close']);
    }
  });

  describe('over request objects that the spec answers', () => {
    /** Lets the timers and the microtasks that are due run. */
    async function settle(milliseconds = 0) {
      tick(milliseconds);
      await new Promise((resolve) => goog.async.run(resolve));
    }
    let requests;
    const listens = () => requests.filter(({url}) => url.includes('RID=rpc'));
    const posts = () => requests.filter(({body}) => body);

    async function answer(request, text, status) {
      request.responseText = text;
      request.respond(status);
      await settle();
    }

    /** A base whose handshake has left. Each retry waits a second longer than the last. */
    async function connect(options, handler) {
      requests = [];
      const own = (events = []);
      const create = () =>
        fakeXhr({
          responseText: '',
          getResponseHeader: () => null,
          getAllResponseHeaders: () => '',
          open(method, url) {
            this.url = url;
          },
          send(body) {
            requests.push(Object.assign(this, {body}));
          },
        });
      const {WebChannelBase} = goog.labs.net.webChannel;
      const xmlHttpFactory = new goog.net.WrapperXmlHttpFactory(create, () => ({}));
      const base = new WebChannelBase({xmlHttpFactory, ...options});
      const channelError = (_base, error) => own.push(error);
      base.setHandler(Object.assign(new WebChannelBase.Handler(), {channelError}, handler));
      base.setRetryDelay(1000, 0);
      channel = {dispose: () => base.disconnect()};
      base.connect(new Server().url);
      await settle();
      return base;
    }

    async function opened(options, handler, roundTrip = 0) {
      const base = await connect(options, handler);
      tick(roundTrip);
      await answer(requests[0], frame([[0, ['c', 's', null, 8]]]));
      return base;
    }

    async function post(base, receipt, status) {
      base.sendMap({a: 1});
      await settle();
      await answer(posts().at(-1), receipt, status);
    }

    it('fails on a receipt that is no list of three, and on a lost session', async () => {
      for (const [receipt, status, error] of [
        ['1\n[', 200, Failure.BAD_RESPONSE],
        [frame([1]), 200, Failure.BAD_RESPONSE],
        ['<b>Unknown SID', 400, Failure.UNKNOWN_SESSION_ID],
      ]) {
        await post(await opened(), receipt, status);
        expect(events).toEqual([error]);
      }
    });

    it('takes a close in the handshake for a stop, and hands over a batch before a later one', async () => {
      await connect();
      await answer(requests[0], frame([[0, ['close']]]));
      expect(events).toEqual([Failure.STOP]);
      const channelHandleMultipleArrays = (_base, all) => events.push(all.join());
      const base = await opened({}, {channelHandleMultipleArrays});
      const messages = ['a', 'noop', 'b', 'stop', 'c'].map((type, at) => [at + 1, [type]]);
      await answer(listens()[0], frame(messages));
      expect([events, base.hasOutstandingRequests()]).toEqual([['a,b', Failure.STOP], false]);
    });

    it('replaces a back channel that is dead, but not one that is new or merely slow', async () => {
      const base = await opened();
      await post(base, frame([0, 0, 0]));
      await post(base, frame([1, 5, 37500]));
      await settle(6000);
      expect(listens().length).toBe(1);
      await post(base, frame([1, 5, 10]));
      await settle(5999);
      expect(listens().length).toBe(1);
      await settle(1);
      await settle();
      expect([listens().length, stats.at(-1)]).toEqual([2, Stat.BACKCHANNEL_DEAD]);
    });

    it('waits twice as long while the user is away, and stops when told to fail fast', async () => {
      const base = await opened({}, {isActive: () => false});
      await post(base, '', 0);
      await settle();
      await answer(posts().at(-1), '', 0);
      await settle(1999);
      expect(posts().length).toBe(3);
      await settle(1);
      expect([posts().length, events]).toEqual([4, []]);
      base.setFailFast(true);
      expect([events, base.getNonAckedMaps().length]).toEqual([[Failure.REQUEST_FAILED], 1]);
    });

    it('does not take the silence of a back channel that it gave up for a proxy', async () => {
      const base = await opened({detectBufferingProxy: true}, {}, 1800);
      await answer(listens()[0], '', 0);
      await settle();
      await settle(3001);
      await post(base, frame([0, 0, 0]));
      await settle(1000);
      expect([listens().length, base.isBuffered()]).toEqual([3, false]);
    });

    it("adds the handler's parameters, and marks a message that cannot be written", async () => {
      const base = await opened(
        {},
        {
          getAdditionalParams: () => new Map([['p', 'q']]),
          badMapError: (_base, map) => events.push(map),
        },
      );
      base.sendMap({a: 1, b: '\ud800'});
      await settle();
      expect([posts()[1].body, events]).toEqual([
        'count=1&ofs=0&req0_a=1&req0_type=_badmap',
        [{a: 1, b: '\ud800'}],
      ]);
      expect(requests.every(({url}) => url.includes('&p=q'))).toBeTrue();
    });

    itWithAsserts('asserts that it connects only once', async () => {
      const base = await opened();
      expect(() => base.connect('/c')).toThrowError(
        'Assertion failed: Unexpected channel state: 3',
      );
    });

    difference(
      'plain-fault',
      "A WebChannel's commit callback can ask for the next commit",
      async () => {
        const base = await opened();
        base.setForwardChannelFlushCallback(() =>
          base.setForwardChannelFlushCallback(() => events.push('second')),
        );
        for (const receipt of [RECEIPT, RECEIPT]) await post(base, receipt);
        return events;
      },
      {original: [], ours: ['second']},
    );
  });

  itWithAsserts('warns of options that contradict each other', () => {
    const warnings = logged(goog.log, 'goog.labs.net.webChannel', () =>
      goog.net.createWebChannelTransport().createWebChannel('/c', {
        fastHandshake: true,
        encodeInitMessageHeaders: true,
        httpSessionIdParam: 'gs',
        messageUrlParams: {gs: '1'},
      }),
    );
    expect(warnings).toEqual([
      'Ignore encodeInitMessageHeaders because fastHandshake is set.',
      'Ignore httpSessionIdParam also specified with messageUrlParams: gs',
    ]);
  });

  it('lists an unacknowledged string as it is, or with sendRawJson as JSON', () => {
    for (const sendRawJson of [false, true]) {
      channel = goog.net.createWebChannelTransport().createWebChannel('/c', {sendRawJson});
      channel.send('text');
      const list = () => channel.getRuntimeProperties().getNonAckedMessages();
      if (sendRawJson) expect(list).toThrowError('Invalid JSON string: text');
      else expect(list()).toEqual(['text']);
    }
  });

  it('unwraps metadata, statuses and headers', () => {
    const {MessageEvent} = goog.labs.net.webChannel.WebChannelBaseTransport.Channel;
    const {data, metadataKey} = new MessageEvent({__sm__: {key: 'value'}});
    expect([data, metadataKey]).toEqual(['value', 'key']);
    const event = new MessageEvent({a: 1, __headers__: {b: 'c'}, __status__: 404});
    expect([event.data, event.headers, event.statusCode]).toEqual([{a: 1}, {b: 'c'}, 404]);
  });

  it('has a base with settings, which can take over a session', async () => {
    const {WebChannelBase} = goog.labs.net.webChannel;
    const connection = new goog.labs.net.webChannel.ConnectionState();
    const base = new WebChannelBase({}, 0, connection);
    const settings = {
      Handler: new WebChannelBase.Handler(),
      ChannelDebug: new goog.labs.net.webChannel.WebChannelDebug(),
      InitHeaders: {},
      AllowStreamingMode: false,
    };
    for (const [name, value] of Object.entries(settings)) {
      base[`set${name}`](value);
      expect(base[`get${name}`]()).withContext(name).toBe(value);
    }
    base.setHttpHeadersOverwriteParam('h');
    base.setExtraHeaders({A: 'b'});
    server = new Server();
    base.connect(server.url, {}, 'old', 4);
    const {handshake} = await server.accept([null, 8, 12]);
    expect(handshake.line).toBe('POST VER=8&OSID=old&OAID=4&RID=0&h=A:b\r\n&zx&t=1 count=0');
    expect([
      base.getState(),
      base.getServerVersion(),
      base.isBuffered(),
      base.usesFetchStreams(),
    ]).toEqual([State.OPENED, 12, true, false]);
    expect(base.getConnectionState()).toBe(connection);
    expect(base.getWireCodec().decodeMessage('[1]')).toEqual([1]);
    base.disconnect();
  });

  it('has requests with a method of choice, and a pool for them', async () => {
    const {ChannelRequest} = goog.labs.net.webChannel;
    const base = new goog.labs.net.webChannel.WebChannelBase();
    const request = new goog.labs.net.webChannel.ChannelRequest(base, base.getChannelDebug());
    server = new Server();
    request.setVerb('PUT');
    request.setPendingMessages([new goog.labs.net.webChannel.Wire.QueuedMap(0, {})]);
    request.xmlHttpPost(goog.Uri.parse(server.url), 'a', true);
    expect((await server.next('test')).line).toBe('PUT zx&t=1 a');
    const pool = new goog.labs.net.webChannel.ForwardChannelRequestPool();
    pool.addRequest(request);
    expect([pool.isFull(), pool.hasRequest(request)]).toEqual([true, true]);
    pool.cancel();
    expect([pool.isFull(), pool.getPendingMessages().length, request.getXhr()]).toEqual([
      false,
      1,
      null,
    ]);
    expect(ChannelRequest.errorStringFromCode(ChannelRequest.Error.TIMEOUT, 0)).toBe(
      'HttpConnection timeout',
    );
  });

  it('runs its timers between the hooks, probes with retries, and never polls', async () => {
    const {requestStats} = goog.labs.net.webChannel;
    const order = [];
    requestStats.setStartThreadExecutionHook(() => order.push('start'));
    requestStats.setEndThreadExecutionHook(() => order.push('end'));
    requestStats.setTimeout(() => order.push('timer'), 5);
    tick(5);
    requestStats.setStartThreadExecutionHook(() => {});
    requestStats.setEndThreadExecutionHook(() => {});
    expect(order).toEqual(['start', 'timer', 'end']);
    const log = new goog.labs.net.webChannel.WebChannelDebug();
    const isUp = new Promise((resolve) =>
      goog.labs.net.webChannel.netUtils.testLoadImageWithRetries('/none', 9, resolve, 2, log),
    );
    expect([await isUp, images.length]).toEqual([false, 2]);
    const {isPollingRequired, getPollingInterval, startOriginTrials} =
      goog.labs.net.webChannel.environment;
    startOriginTrials('/c', fail);
    expect([isPollingRequired(), getPollingInterval()]).toEqual([false, undefined]);
  });

  it('has names for commits by the server and for recovery, which throw', () => {
    open();
    const recovery = new goog.net.WebChannel.FailureRecovery();
    for (const name of ['notifyNonAckedMessageCount', 'onCommit', 'ackCommit'])
      expect(() => properties[name]()).toThrowError(/abstract/);
    for (const name of ['getState', 'setFailure', 'close'])
      expect(() => recovery[name]()).toThrowError(/abstract/);
  });

  itWithAsserts('logs what users wrote only if told to', () => {
    const log = new goog.labs.net.webChannel.WebChannelDebug();
    const messages = logged(goog.log, 'goog.labs.net.webChannel.WebChannelDebug', () => {
      log.xmlHttpChannelResponseText(1, '[[1,["a","b"]]]');
      log.disableRedact();
      log.xmlHttpChannelResponseText(1, '[[1,["a","b"]]]');
      log.severe(() => 'lazy');
      log.dumpException(new Error('bad'));
    });
    expect(messages).toEqual([
      'XMLHTTP TEXT (1): [[1,["a",""]]]',
      'XMLHTTP TEXT (1): [[1,["a","b"]]]',
      'lazy',
      'Exception',
    ]);
  });

  difference(
    'plain-fault',
    'WebChannel over fetch delivers each message once and whole, wherever a chunk ends',
    async () => {
      const bytes = utf8(frame([[1, ['a']]]) + frame([[2, ['é']]]));
      for (let at = 1; at < bytes.length; at++) {
        const received = await receiveOverFetch([bytes.slice(0, at), bytes.slice(at)]);
        if (received.join() !== 'a,é') return received.join();
      }
      return 'a,é';
    },
    {original: 'a,a,é', ours: 'a,é'},
  );

  difference(
    'plain-fault',
    'A channel takes a negative frame length for bad data',
    async () => {
      open();
      await (await server.next('post')).end('-1\n');
      await until(() => posted.length || events.length);
      return events;
    },
    {original: [], ours: [10, 'close']},
  );

  difference(
    'plain-fault',
    'WebChannel lists as unacknowledged a message that waits to be repeated',
    async () => {
      open();
      await server.accept();
      channel.send('a');
      await (await server.next('post')).drop('9');
      await (await server.next('post')).drop('9');
      await until(() => !properties.getPendingRequestCount());
      return properties.getNonAckedMessages();
    },
    {original: [], ours: ['a']},
  );

  difference(
    'plain-fault',
    'A channel whose back channel is missing too often fails, and does not go deaf',
    async () => {
      const {WebChannelBase} = goog.labs.net.webChannel;
      spyOn(WebChannelBase.prototype, 'getBackChannelMaxRetries').and.returnValue(0);
      open();
      await server.accept();
      tick(3001);
      channel.send('a');
      await (await server.next('post')).end(frame([0, 0, 0]));
      await until(() => stats.includes(Stat.BACKCHANNEL_MISSING));
      return events;
    },
    {original: ['open'], ours: ['open', 2, 'close']},
  );

  difference(
    'plain-fault',
    'A channel knows a lost session even if the reply that says so is cut',
    async () => {
      await receiveOverFetch([utf8('<b>Unknown'), utf8(' SID')], 400);
      return events;
    },
    {original: ['open', 2, 'close'], ours: ['open', 6, 'close']},
  );

  difference(
    'plain-fault',
    'WebChannel still lists its unacknowledged messages after a second close',
    () => {
      open();
      channel.send('a');
      channel.close();
      channel.close();
      return properties.getNonAckedMessages();
    },
    {original: [], ours: ['a']},
  );

  difference(
    'plain-fault',
    'A listener that throws does not cost a channel the other messages of the frame',
    async () => {
      open();
      channel.listenOnce(EventType.MESSAGE, () => {
        throw new Error('logged');
      });
      const {listen} = await server.accept();
      await listen.write(
        frame([
          [1, ['a']],
          [2, ['b']],
        ]) + frame([[3, ['close']]]),
      );
      await closing();
      return events.join();
    },
    {original: 'open,a,close', ours: 'open,a,b,close'},
  );

  difference(
    'shared-state',
    "WebChannel leaves its caller's options as they are",
    () => {
      const messageHeaders = {a: '1'};
      goog.net
        .createWebChannelTransport()
        .createWebChannel('/c', {messageHeaders, clientProtocolHeaderRequired: true});
      return Object.keys(messageHeaders);
    },
    {original: ['a', 'X-Client-Protocol'], ours: ['a']},
  );

  difference(
    'stricter',
    "A channel escapes & and = in a message's keys",
    () => {
      const fields = [];
      new goog.labs.net.webChannel.WireV8().encodeMessage({'a=1&b': 2}, fields);
      return fields;
    },
    {original: ['a=1&b=2'], ours: ['a%3D1%26b=2']},
  );
});
