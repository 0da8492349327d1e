import {difference, throws} from '../support/spec.js';
import {exchange, reply} from './helpers.js';

const {XhrIo, FetchXmlHttp, FetchXmlHttpFactory} = goog.net;
const fetching = (options = {}) => new XhrIo(new FetchXmlHttpFactory(options));

describe('goog.net.FetchXmlHttp', () => {
  it('sends a body and headers, and reads the reply', async () => {
    const seen = await exchange(fetching(), ['/net/echo', 'POST', 'é', {a: 'b'}], (x) => [
      x.getStatus(),
      x.getResponseJson(),
      x.getResponseHeader('Access-Control-Allow-Origin'),
      x.getResponseHeaders()['access-control-allow-origin'],
    ]);
    expect(seen).toEqual([
      200,
      {method: 'POST', body: 'é', headers: jasmine.objectContaining({a: 'b'})},
      '*',
      '*',
    ]);
  });

  it('streams text across a split character, or gives chunks or a buffer', async () => {
    const get = (xhrIo) => exchange(xhrIo, ['/net/chunks'], () => xhrIo.getResponse());
    const binary = fetching();
    binary.setResponseType('arraybuffer');
    const [text, chunks, buffer] = await Promise.all(
      [fetching(), fetching({streamBinaryChunks: true}), binary].map(get),
    );
    expect([text, chunks.flatMap((chunk) => [...chunk]), buffer.byteLength]).toEqual([
      'aéb',
      [97, 195, 169, 98],
      4,
    ]);
  });

  it("passes its modes to the given scope's fetch, and has status 0 if that fails", async () => {
    const worker = {fetch: jasmine.createSpy().and.rejectWith(new Error('down'))};
    const factory = new FetchXmlHttpFactory({worker});
    factory.setCacheMode('no-store');
    factory.setCredentialsMode('include');
    expect([factory.createInstance().withCredentials, factory.getOptions()]).toEqual([true, {}]);
    expect(await exchange(new XhrIo(factory), ['/a'], (x) => x.getStatus())).toBe(0);
    const [{cache, credentials}] = worker.fetch.calls.argsFor(0);
    expect([cache, credentials]).toEqual(['no-store', 'same-origin']);
  });

  it('logs an Error, whatever its fetch fails with', async () => {
    const logger = goog.log.getLogger('goog.net.FetchXmlHttp');
    const errors = [];
    const note = (record) => errors.push(record.getException());
    goog.log.addHandler(logger, note);
    await exchange(fetching({worker: {fetch: () => Promise.reject('down')}}), ['/a'], () => {});
    goog.log.removeHandler(logger, note);
    expect(errors.filter(Boolean)).toEqual([new Error('down')]);
  });

  it('goes through its states once, and back to the start on abort', () => {
    const request = new FetchXmlHttp(null, false);
    const states = [];
    request.onreadystatechange = () => states.push(request.readyState);
    expect(() => request.send()).toThrowError(/open\(\) first/);
    request.open('GET', reply({}), true);
    request.send();
    request.abort();
    expect([states, request.readyState]).toEqual([[1, 4], 0]);
  });

  /** Sends a request whose reply has one chunk and no end. Gives the reasons for which that was cancelled. */
  function sendEndless(request, onChunk) {
    const reasons = [];
    const body = new ReadableStream({
      start: (to) => to.enqueue(Uint8Array.of(97)),
      cancel: (reason) => void reasons.push(reason),
    });
    spyOn(window, 'fetch').and.resolveTo(new Response(body));
    return new Promise((resolve) => {
      request.onreadystatechange = () => {
        if (request.readyState === 4) resolve(reasons);
        else if (request.responseText) onChunk();
      };
      request.open('GET', '/a', true);
      request.send();
    });
  }

  it("cancels the reply's stream on abort, for a fetch that ignores signals", async () => {
    const request = new FetchXmlHttp(null, false);
    expect(await sendEndless(request, () => request.abort())).toEqual(['Request was aborted.']);
  });

  it('ends the request if its listener throws while the reply streams', async () => {
    const request = new FetchXmlHttp(null, false);
    await sendEndless(request, () => JSON.parse('{'));
    expect([request.readyState, request.responseText]).toEqual([4, 'a']);
  });

  it('reads a reply with no stream as text, and has no headers before it', async () => {
    const fetch = async () => ({status: 200, headers: new Headers(), text: async () => 'whole'});
    const xhrIo = fetching({worker: {fetch}});
    const text = exchange(xhrIo, ['/a'], () => xhrIo.getResponseText());
    expect([xhrIo.getStreamingResponseHeader('a'), xhrIo.getAllStreamingResponseHeaders()]).toEqual(
      ['', ''],
    );
    expect(await text).toBe('whole');
  });

  difference(
    'plain-fault',
    '`FetchXmlHttp` fails, and does not hang, if it is to stream chunks and has a response type',
    () => {
      const fetch = () => ({then: (receive) => receive(new Response('a'))});
      const request = Object.assign(new FetchXmlHttp({fetch}, true), {responseType: 'text'});
      request.open('GET', '/a', true);
      request.send();
      return [request.readyState, request.status];
    },
    {original: throws(Error), ours: [4, 0]},
  );

  difference(
    'plain-fault',
    '`FetchXmlHttp` does not take a reply that breaks off for a success',
    () => exchange(fetching(), ['/net/chunks?broken'], (x) => x.isSuccess()),
    {original: true, ours: false},
  );

  difference(
    'plain-fault',
    '`FetchXmlHttp` completes on a reply with no body',
    () =>
      new Promise((resolve) => {
        // A thenable, so that what the original throws comes out of `send` and is no unhandled rejection.
        const fetch = () => ({then: (receive) => receive(new Response(null, {status: 204}))});
        const request = new FetchXmlHttp({fetch}, false);
        request.onreadystatechange = () => request.readyState === 4 && resolve(request.status);
        request.open('GET', '/a', true);
        request.send();
      }),
    {original: throws(TypeError), ours: 204},
  );

  difference(
    'plain-fault',
    "A `FetchXmlHttp` that is used again after `abort` has the new reply's status and headers",
    async () => {
      const fetch = async ({method}) => new Response('a', {status: 201, headers: {verb: method}});
      const request = new FetchXmlHttp({fetch}, false);
      for (const method of ['GET', 'PUT']) {
        request.abort();
        await new Promise((resolve) => {
          request.onreadystatechange = () => request.readyState === 4 && resolve();
          request.open(method, '/a', true);
          request.send();
        });
      }
      return [request.status, request.getResponseHeader('verb')];
    },
    {original: [0, 'GET'], ours: [201, 'PUT']},
  );

  difference(
    'modern-platform',
    'Aborting a `FetchXmlHttp` cancels its fetch even before the reply has begun',
    () => {
      const worker = {fetch: jasmine.createSpy().and.returnValue(new Promise(() => {}))};
      const xhrIo = fetching({worker});
      xhrIo.send('/a');
      xhrIo.abort();
      return worker.fetch.calls.argsFor(0)[0].signal.aborted;
    },
    {original: false, ours: true},
  );
});
