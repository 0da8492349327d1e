import {expectCalls} from '../support/calls.js';
import {difference, itUncompiled, throws} from '../support/spec.js';
import {exchange, fakeXhr, next, OUTCOMES, protectedCalls, record, reply} from './helpers.js';

const {XhrIo, XmlHttp, ErrorCode, WrapperXmlHttpFactory, DefaultXmlHttpFactory} = goog.net;

const echo = (xhrIo, ...args) =>
  exchange(xhrIo, ['/net/echo', ...args], () => xhrIo.getResponseJson());
const over = (xhr, options = {}) =>
  new XhrIo(
    new WrapperXmlHttpFactory(
      () => xhr,
      () => options,
    ),
  );

describe('goog.net.XhrIo', () => {
  let xhrIo, events;
  beforeEach(() => {
    xhrIo = new XhrIo();
    events = record(xhrIo, OUTCOMES);
  });
  afterEach(() => xhrIo.dispose());

  it('times a request by goog.Timer.defaultTimerObject', () => {
    const delays = [];
    const before = goog.Timer.defaultTimerObject;
    goog.Timer.defaultTimerObject = {setTimeout: (_, ms) => delays.push(ms), clearTimeout() {}};
    try {
      xhrIo.setTimeoutInterval(5000);
      xhrIo.send('/net/echo');
      xhrIo.abort();
    } finally {
      goog.Timer.defaultTimerObject = before;
    }
    expect(delays).toEqual([5000]);
  });

  it('has the reply during its events, and not after them', async () => {
    const url = reply({body: 'é', 'X-Tag': 'a:b'});
    await exchange(xhrIo, [url], () => {
      expectCalls(xhrIo, [
        ['isActive', true],
        ['isComplete', true],
        ['isSuccess', true],
        ['getStatus', 200],
        ['getStatusText', 'OK'],
        ['getResponseText', 'é'],
        ['getResponse', 'é'],
        ['getResponseBody', null],
        ['getResponseHeader', 'x-tag', 'a:b'],
        ['getResponseHeader', 'none', undefined],
        ['getStreamingResponseHeader', 'x-tag', 'a:b'],
        ['getResponseHeaders', jasmine.objectContaining({'x-tag': 'a:b'})],
        ['getAllStreamingResponseHeaders', jasmine.stringContaining('x-tag: a:b\r\n')],
      ]);
    });
    expect(events).toEqual(['complete', 'success', 'ready']);
    expectCalls(xhrIo, [
      ['isActive', false],
      ['getReadyState', 0],
      ['getStatus', -1],
      ['getResponseText', ''],
      ['getResponseJson', undefined],
      ['getAllResponseHeaders', ''],
      ['getLastUri', url],
      ['getLastErrorCode', 0],
    ]);
  });

  it('reads empty, large, guarded, XML and binary replies in turn', async () => {
    const get = (parameters, read) => exchange(xhrIo, [reply(parameters)], read);
    expect(await get({status: 204}, (x) => [x.isSuccess(), x.getResponseText()])).toEqual([
      true,
      '',
    ]);
    expect(await get({body: 'ab', times: 1e6}, (x) => x.getResponseText().length)).toBe(2e6);
    expect(await get({body: ")]}'[1]"}, (x) => x.getResponseJson(")]}'"))).toEqual([1]);
    expect(
      await get(
        {body: '<a/>', 'Content-Type': 'text/xml'},
        (x) => x.getResponseXml().firstChild.nodeName,
      ),
    ).toBe('a');
    xhrIo.setResponseType(XhrIo.ResponseType.ARRAY_BUFFER);
    expect(
      await get({body: 'é'}, (x) => [
        x.getResponseType(),
        x.getResponse().byteLength,
        x.getResponseText(),
      ]),
    ).toEqual(['arraybuffer', 2, '']);
  });

  it('sends its own headers under those of the call, and a form type by default', async () => {
    xhrIo.headers.set('X-A', 'own').set('X-B', 'own');
    expect(await echo(xhrIo, 'post', 'a=é', {'X-B': 'call'})).toEqual({
      method: 'POST',
      body: 'a=é',
      headers: jasmine.objectContaining({
        'x-a': 'own',
        'x-b': 'call',
        'content-type': jasmine.stringMatching(/^application\/x-www-form-urlencoded;/),
      }),
    });
    const typeOf = async (...args) => (await echo(xhrIo, ...args)).headers['content-type'];
    expect(await typeOf('PUT', '1', new Map([['content-TYPE', 'a/b']]))).toBe('a/b');
    expect(await typeOf('POST', new FormData())).toMatch(/^multipart/);
    expect(await typeOf()).toBeUndefined();
  });

  for (const [cause, url, code, message] of [
    ['an HTTP error', () => reply({status: 404}), ErrorCode.HTTP_ERROR, /^Not Found \[404\]$/],
    ['a reply that breaks off', () => '/net/chunks?broken', ErrorCode.HTTP_ERROR, /^ \[0\]$/],
    [
      'an origin that allows no CORS',
      () => `//localhost:${location.port}${reply({})}`,
      ErrorCode.HTTP_ERROR,
      /^ \[0\]$/,
    ],
    ['a malformed URL', () => 'http://[', ErrorCode.EXCEPTION, /^SyntaxError/],
  ]) {
    it(`fires ERROR on ${cause}`, async () => {
      expect(await exchange(xhrIo, [url()], () => xhrIo.isSuccess())).toBeFalse();
      expect([events, xhrIo.getLastErrorCode()]).toEqual([['complete', 'error', 'ready'], code]);
      expect(xhrIo.getLastError()).toMatch(message);
    });
  }

  it('reaches an origin that allows CORS, unless it sends credentials to a wildcard', async () => {
    const cors = new XhrIo(new goog.net.CorsXmlHttpFactory());
    const status = () =>
      exchange(cors, [`//localhost:${location.port}/net/echo`], () => cors.getStatus());
    expect(await status()).toBe(200);
    cors.setWithCredentials(true);
    expect([cors.getWithCredentials(), await status()]).toEqual([true, 0]);
  });

  it('times out', async () => {
    xhrIo.setTimeoutInterval(5);
    await exchange(xhrIo, ['/net/never'], Boolean);
    expect(events).toEqual(['timeout', 'complete', 'abort', 'ready']);
    expectCalls(xhrIo, [
      ['getLastErrorCode', ErrorCode.TIMEOUT],
      ['getLastError', 'Timed out after 5ms, aborting'],
      ['setTimeoutInterval', -1, undefined],
      ['getTimeoutInterval', 0],
    ]);
  });

  it('takes an endless time limit for none', async () => {
    xhrIo.setTimeoutInterval(Infinity);
    expect(await exchange(xhrIo, ['/net/chunks'], () => xhrIo.getResponseText())).toBe('aéb');
  });

  it('refuses a second request, aborts once, and is silent on disposal', () => {
    xhrIo.send('/net/never');
    expect(() => xhrIo.send('/b')).toThrowError(
      /active with another request=\/net\/never; newUri=\/b/,
    );
    xhrIo.abort();
    xhrIo.abort();
    expect(xhrIo.getLastErrorCode()).toBe(ErrorCode.ABORT);
    xhrIo.send('/net/never');
    xhrIo.dispose();
    expect([events, xhrIo.isActive()]).toEqual([['complete', 'abort', 'ready'], false]);
  });

  it('reports progress in both directions', async () => {
    const steps = record(
      xhrIo,
      ['progress', 'uploadprogress', 'downloadprogress'],
      (event) => `${event.type} ${event.loaded}`,
    );
    xhrIo.setProgressEventsEnabled(true);
    await exchange(xhrIo, [reply({body: 'abc'}), 'POST', 'hello'], Boolean);
    expect(steps).toEqual(
      jasmine.arrayContaining([
        'progress 5',
        'uploadprogress 5',
        'progress 3',
        'downloadprogress 3',
      ]),
    );
  });

  it('announces a synchronous reply only after send has returned', async () => {
    const eager = over(
      fakeXhr({
        send() {
          this.respond();
        },
      }),
    );
    const seen = record(eager, OUTCOMES);
    eager.send('/a');
    expect(seen).toEqual([]);
    await next(eager, 'ready');
    expect(seen).toEqual(['complete', 'success', 'ready']);
  });

  it('takes status 0 for success outside HTTP, and passes on a trust token', () => {
    const xhr = fakeXhr({setTrustToken: jasmine.createSpy()});
    const local = over(xhr);
    const seen = record(local, ['success', 'error']);
    local.setTrustToken({version: 1});
    for (const url of ['file:///a', 'HTTPS://localhost/a', 'a']) {
      local.send(url);
      xhr.respond(0);
    }
    expect(seen).toEqual(['success', 'error', 'error']);
    expect(xhr.setTrustToken).toHaveBeenCalledWith({version: 1});
  });

  it('disposes of the instances of the static send, on completion or cleanup', async () => {
    let done;
    const text = await new Promise((resolve) => {
      done = XhrIo.send(
        reply({body: 'a'}),
        (event) => resolve(event.target.getResponseText()),
        'GET',
        null,
        null,
        9000,
        true,
      );
    });
    const pending = XhrIo.send('/net/never', fail);
    expect([text, done.isDisposed(), pending.isDisposed()]).toEqual(['a', true, false]);
    XhrIo.cleanup();
    expect(pending.isDisposed()).toBeTrue();
  });

  it('protects the calls that come from the browser', async () => {
    const xhr = fakeXhr({
      open() {
        this.onreadystatechange();
      },
    });
    const calls = await protectedCalls(XhrIo, async () => {
      over(xhr).send('/a');
      xhr.respond();
    });
    expect(calls).toBe(1);
  });

  itUncompiled('logs at the level FINE', () => {
    const logger = goog.log.getLogger('goog.net.XhrIo', goog.log.Level.FINE);
    const messages = [];
    const collect = (entry) => messages.push(entry.getMessage());
    goog.log.addHandler(logger, collect);
    over(fakeXhr()).send('/a');
    goog.log.removeHandler(logger, collect);
    goog.log.setLevel(logger, null);
    expect(messages).toEqual(['Opening Xhr [GET /a -1]', 'Sending request [GET /a -1]']);
  });

  difference(
    'plain-fault',
    '`XhrIo` can be used again after `send` has refused a header, or an abort listener has thrown',
    () => {
      expect(() => xhrIo.send('/net/echo', 'GET', '', {a: 'b\r\nc: d'})).toThrow();
      const aborted = over(fakeXhr());
      aborted.listen('abort', () => JSON.parse(''));
      aborted.send('/a');
      expect(() => aborted.abort()).toThrow();
      return [xhrIo.isActive(), aborted.isActive()];
    },
    {original: [true, true], ours: [false, false]},
  );

  difference(
    'user-keys',
    '`XhrIo` takes headers from an object with no prototype',
    async () => (await echo(xhrIo, 'GET', '', {__proto__: null, keys: 'a'})).headers.keys,
    {original: throws(Error), ours: 'a'},
  );

  difference(
    'user-keys',
    '`XhrIo.getResponseHeaders` reads a header named `constructor`',
    () => {
      const named = over(
        fakeXhr({
          readyState: 2,
          getAllResponseHeaders: () => 'constructor: a\r\nconstructor: b\r\n',
        }),
      );
      named.send('/a');
      return Object.entries(named.getResponseHeaders());
    },
    {original: throws(TypeError), ours: [['constructor', 'a, b']]},
  );

  it('reports a send that throws, and gives defaults for what a request object withholds', () => {
    const refuse = () => {
      throw new Error('refused');
    };
    const xhr = fakeXhr({readyState: 3, send: refuse, setTrustToken: refuse});
    for (const name of ['status', 'statusText', 'response', 'responseXML', 'responseBody'])
      Object.defineProperty(xhr, name, {get: refuse});
    const refusing = over(xhr);
    const seen = record(refusing, ['error'], ({target: x}) => [
      [x.getLastErrorCode(), x.getLastError(), x.getStatus(), x.getStatusText()],
      [x.getResponse(), x.getResponseXml(), x.getResponseBody()],
    ]);
    refusing.setTrustToken({});
    refusing.send('/a');
    expect(seen.flat(2)).toEqual([ErrorCode.EXCEPTION, 'Error: refused', -1, '', null, null, null]);
  });

  it('allows for the quirks that a factory declares', () => {
    const {USE_NULL_FUNCTION, LOCAL_REQUEST_ERROR} = XmlHttp.OptionType;
    const xhr = fakeXhr();
    const quirky = over(xhr, {[USE_NULL_FUNCTION]: true, [LOCAL_REQUEST_ERROR]: true});
    const seen = record(quirky, ['success', 'error']);
    quirky.send('/a');
    xhr.respond(2);
    xhr.respond(200);
    expect([seen, xhr.onreadystatechange]).toEqual([['success'], jasmine.any(Function)]);
  });
});

describe('goog.net.XmlHttp', () => {
  afterEach(() => XmlHttp.setGlobalFactory(new DefaultXmlHttpFactory()));

  it("makes the browser's requests until it is given another factory", () => {
    expect([XmlHttp(), XmlHttp.getOptions()]).toEqual([jasmine.any(XMLHttpRequest), {}]);
    expect(XmlHttp.getOptions()).toBe(XmlHttp.getOptions());
    XmlHttp.setFactory(
      () => 'request',
      () => 'options',
    );
    expect([XmlHttp(), XmlHttp.getOptions()]).toEqual(['request', 'options']);
  });

  it('has a base factory that leaves the work to subclasses', () => {
    const factory = new goog.net.XmlHttpFactory();
    expect(() => factory.createInstance()).toThrowError('unimplemented abstract method');
    expect(() => factory.getOptions()).toThrowError('unimplemented abstract method');
    expect(new goog.net.CorsXmlHttpFactory().getOptions()).toEqual({});
  });

  difference(
    'modern-platform',
    '`IeCorsXhrAdapter` runs over `XMLHttpRequest`',
    async () => {
      const adapted = new XhrIo(
        new WrapperXmlHttpFactory(() => new goog.net.IeCorsXhrAdapter(), Object),
      );
      adapted.send('/net/never');
      adapted.abort();
      return exchange(adapted, ['/net/echo', 'POST', 'a', {b: 'c'}], () => [
        adapted.getResponseJson().headers.b,
        adapted.getResponseHeader('none'),
        /content-length/.test(adapted.getAllResponseHeaders()),
      ]);
    },
    {original: throws(ReferenceError), ours: ['c', '', true]},
  );
});
