import {difference} from '../../support/spec.js';
import {moduleNamed} from './helpers.js';

describe('goog.net.streams.streamFactory', () => {
  const {createXhrNodeReadableStream} = moduleNamed('goog.net.streams.streamFactory');
  const hex = (text) =>
    [...text].map((c) => c.charCodeAt(0).toString(16).padStart(2, '0')).join('');
  const address = (type, pieces, more) =>
    `/streams/pieces?${new URLSearchParams({'Content-Type': type, pieces: pieces.map(hex), ...more})}`;
  const overFetch = () =>
    new goog.net.XhrIo(new goog.net.FetchXmlHttpFactory({streamBinaryChunks: true}));

  /** The messages of the reply at `url`, and the event that ends it. */
  function read(url, xhrIo = new goog.net.XhrIo(), prepare = () => {}) {
    const stream = createXhrNodeReadableStream(xhrIo);
    const seen = [];
    stream.addListener('data', (message) => seen.push(message));
    prepare(stream);
    xhrIo.send(url);
    return new Promise((resolve) => {
      for (const type of ['end', 'error', 'close'])
        stream.once(type, () => resolve([...seen, type]));
    });
  }

  it('chooses the parser by the headers', async () => {
    const bytes = [{1: Uint8Array.of(7, 8)}, 'end'];
    const base64 = {'Content-Transfer-Encoding': 'BASE64'};
    expect(await read(address('application/json', ['[{"a"', ':1},[2]]']))).toEqual([
      {a: 1},
      [2],
      'end',
    ]);
    expect(await read(address('application/json+protobuf', ['[[[1]]]']))).toEqual([
      {1: '[1]'},
      'end',
    ]);
    expect(await read(address('application/x-protobuf', ['CgI', 'HCA=='], base64))).toEqual(bytes);
    expect(
      await read(address('application/x-protobuf', ['\n\x02\x07', '\b']), overFetch()),
    ).toEqual(bytes);
  });

  it('fails on another type, bad or no data, an HTTP error and a dropped connection', async () => {
    const failures = [
      address('text/plain', ['[[1]]']),
      address('application/x-protobuf', ['x'], {'Content-Transfer-Encoding': 'binary'}),
      address('application/json', ['[x']),
      address('application/json', []),
      address('application/json', ['[[1'], {status: 500}),
      address('application/json', ['[[1'], {then: 'drop'}),
    ];
    for (const url of failures)
      expect(await read(url))
        .withContext(url)
        .toEqual(['error']);
  });

  it('says when the reply begins, goes on after a listener throws, and forgets removed ones', async () => {
    const [readable, removed] = [jasmine.createSpy(), jasmine.createSpy()];
    const outcome = await read(
      address('application/json', ['[[1]', ',[2]]']),
      undefined,
      (stream) => {
        stream.on('readable', readable).on('data', removed).removeListener('data', removed);
        stream.on('data', () => {
          throw new Error('ignored');
        });
      },
    );
    expect(outcome).toEqual([[1], [2], 'end']);
    expect([readable.calls.count(), removed.calls.count()]).toEqual([1, 0]);
  });

  it('has a reader that shows its status, and disposes of the request', async () => {
    const {XhrStreamReader, XhrStreamReaderStatus} = goog.net.streams.xhrStreamReader;
    const xhrIo = new goog.net.XhrIo();
    const reader = new XhrStreamReader(xhrIo);
    expect(reader.getXhr()).toBe(xhrIo);
    xhrIo.send(address('application/json', ['[]']));
    await new Promise((resolve) =>
      reader.setStatusHandler(
        () => reader.getStatus() > XhrStreamReaderStatus.ACTIVE && setTimeout(resolve),
      ),
    );
    expect([reader.getStatus(), reader.getXhr(), xhrIo.isDisposed()]).toEqual([
      XhrStreamReaderStatus.SUCCESS,
      null,
      true,
    ]);
  });

  /** A stream over a stand-in for an `XhrIo`, and what moves that to a ready state and an error code. */
  function overStandIn() {
    const xhrIo = new goog.net.XhrIo();
    const stream = createXhrNodeReadableStream(xhrIo);
    const seen = [];
    for (const type of ['readable', 'end', 'error', 'close'])
      stream.on(type, () => seen.push(type));
    function advance(state, code) {
      Object.assign(xhrIo, {
        getReadyState: () => state,
        getLastErrorCode: () => code,
        getStatus: () => 200,
        getResponseText: () => '[',
        getStreamingResponseHeader: () => 'application/json',
      });
      xhrIo.dispatchEvent('readystatechange');
      return seen;
    }
    return {stream, advance};
  }

  it('closes on an abort, and fails on a time-out', () => {
    const {ABORT, TIMEOUT} = goog.net.ErrorCode;
    expect([ABORT, TIMEOUT].map((code) => overStandIn().advance(4, code))).toEqual([
      ['close'],
      ['error'],
    ]);
  });

  difference(
    'plain-fault',
    'A stream goes on after a `once` listener of its status throws, as it does after any other',
    () => {
      const {stream, advance} = overStandIn();
      stream.once('readable', () => JSON.parse('{'));
      return advance(3, 0);
    },
    {original: ['readable', 'error'], ours: ['readable']},
  );

  difference(
    'plain-fault',
    "A stream's `once` listener can add the next one",
    () => {
      let deliver;
      const reader = {setDataHandler: (handler) => (deliver = handler), setStatusHandler() {}};
      const stream = new goog.net.streams.xhrNodeReadableStream.XhrNodeReadableStream(reader);
      const seen = [];
      stream.once('data', () => stream.once('data', (message) => seen.push(message)));
      for (const message of 'ab') deliver([message]);
      return seen;
    },
    {original: [], ours: ['b']},
  );

  difference(
    'plain-fault',
    'A stream over fetch keeps a character that is cut between chunks',
    () => {
      const chunks = [Uint8Array.of(91, 91, 34, 0xc3), Uint8Array.of(0xa9, 34, 93, 93)];
      const fetch = async () =>
        new Response(
          new ReadableStream({
            pull: (to) => (chunks.length ? to.enqueue(chunks.shift()) : to.close()),
          }),
          {headers: {'Content-Type': 'application/json'}},
        );
      const factory = new goog.net.FetchXmlHttpFactory({worker: {fetch}, streamBinaryChunks: true});
      return read('/', new goog.net.XhrIo(factory));
    },
    {original: [['\ufffd\ufffd'], 'end'], ours: [['é'], 'end']},
  );
});
