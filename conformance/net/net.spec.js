import {fakeXhr, record} from './helpers.js';

describe('goog.net', () => {
  it('names status codes and error codes', () => {
    expect([200, 203, 304, 404].map(goog.net.HttpStatus.isSuccess)).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(goog.net.HttpStatusName[goog.net.HttpStatus.GONE]).toBe('Gone');
    expect([8, 99].map(goog.net.ErrorCode.getDebugMessage)).toEqual([
      'Request timed out',
      'Unrecognized error code',
    ]);
  });

  it('loads with no DOM, and runs XhrIo over any request object', () => {
    const xhr = fakeXhr();
    const xhrIo = new goog.net.XhrIo(new goog.net.WrapperXmlHttpFactory(() => xhr, Object));
    const events = record(xhrIo, [goog.net.EventType.SUCCESS]);
    xhrIo.send('/a');
    xhr.respond();
    expect(events).toEqual(['success']);
    const {Cookies, FetchXmlHttpFactory, ImageLoader, Jsonp, WebSocket, XhrManager} = goog.net;
    for (const type of [Cookies, FetchXmlHttpFactory, ImageLoader, Jsonp, WebSocket, XhrManager])
      expect(type).toBeInstanceOf(Function);
  });
});
