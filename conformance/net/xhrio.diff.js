import fc from 'fast-check';
import {callSeries, replay} from '../support/calls.js';
import {agree} from '../support/spec.js';
import {fakeXhr, OUTCOMES, record} from './helpers.js';

/** Request objects that write what is done to them into `log`. */
function recordingFactory(lib, log, made) {
  const note =
    (name) =>
    (...args) =>
      void log.push([name, ...args]);
  const create = () => {
    made.push(
      fakeXhr({
        open: note('open'),
        send: note('send'),
        abort: note('abort'),
        setRequestHeader: note('header'),
      }),
    );
    return made.at(-1);
  };
  return new lib.net.WrapperXmlHttpFactory(create, () => ({}));
}

const status = fc.constantFrom(0, 200, 203, 304, 500);
const respond = (xhr, code) => void (xhr?.onreadystatechange && xhr.respond(code));

describe('goog.net requests', () => {
  const calls = callSeries({
    send: [
      fc.constantFrom('http://localhost/a', 'file:///a'),
      fc.constantFrom(undefined, 'post', 'PUT', 'delete'),
      fc.constantFrom(undefined, 'a'),
      fc.constantFrom(undefined, {a: 'b'}, {'CONTENT-type': 'c'}, new Map([['a', 'c']])),
    ],
    abort: [fc.constantFrom(undefined, 4)],
    respond: [status],
  });
  const reaction = fc.tuple(
    fc.constantFrom(...OUTCOMES, 'readystatechange'),
    fc.constantFrom('abort', 'dispose'),
  );

  agree(
    'XhrIo drives its request objects alike, and fires the same events',
    [calls, reaction],
    (lib, series, [type, method]) => {
      const [log, made] = [[], []];
      const xhrIo = new lib.net.XhrIo(recordingFactory(lib, log, made));
      const state = () => [
        xhrIo.isActive(),
        xhrIo.isSuccess(),
        xhrIo.getStatus(),
        xhrIo.getLastErrorCode(),
        xhrIo.getLastError(),
      ];
      const events = record(xhrIo, [...OUTCOMES, 'readystatechange'], (event) => [
        event.type,
        state(),
      ]);
      xhrIo.listen(type, () => xhrIo[method]());
      xhrIo.respond = (code) => respond(made.at(-1), code);
      return [
        series.map((call) => xhrIo.isDisposed() || replay(xhrIo, [call], state)),
        log,
        events,
      ];
    },
  );

  const id = fc.nat(5);
  const managed = callSeries({
    request: [fc.nat(2), fc.nat(2)],
    abort: [id, fc.boolean()],
    respond: [id, status],
  });

  agree('XhrManager queues, retries and aborts alike', [managed], (lib, series) => {
    const [log, made] = [[], []];
    lib.net.XmlHttp.setGlobalFactory(recordingFactory(lib, log, made));
    const manager = new lib.net.XhrManager(1, null, 0, 2);
    const events = record(manager, OUTCOMES, (event) => [event.type, event.id]);
    let count = 0;
    const driver = {
      request(priority, retries) {
        const done = () => void events.push('callback');
        manager.send(
          `r${++count}`,
          `http://localhost/${count}`,
          'GET',
          '',
          null,
          priority,
          done,
          retries,
        );
      },
      abort: (back, isForced) => manager.abort(`r${count - back}`, isForced),
      respond: (back, code) => respond(made.at(-1 - back), code),
    };
    const results = replay(driver, series, () => manager.getOutstandingRequestIds());
    lib.net.XmlHttp.setGlobalFactory(new lib.net.DefaultXmlHttpFactory());
    return [results, log, events];
  });

  it('the status codes and error codes have the same texts', () => {
    const texts = (lib) =>
      Array.from({length: 1300}, (_, code) => [
        lib.net.HttpStatusName[code],
        lib.net.HttpStatus.isSuccess(code),
        lib.net.ErrorCode.getDebugMessage(code),
      ]);
    expect(texts(ours)).toEqual(texts(original));
  });
});
