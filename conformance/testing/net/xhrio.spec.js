import {itUncompiled} from '../../support/spec.js';

const {XhrIo, XhrIoPool} = goog.testing.net;

function watched(xhr = new XhrIo()) {
  const events = [];
  goog.events.listen(xhr, Object.values(goog.net.EventType), ({type}) => void events.push(type));
  return {xhr, events};
}

describe('goog.testing.net.XhrIo', () => {
  it('keeps the request, and has the reply only until READY', () => {
    const queue = new goog.testing.TestQueue();
    const {xhr, events} = watched(new XhrIo(queue));
    let seen;
    xhr.headers.set('A', '1');
    xhr.listen('complete', () => {
      seen = [
        xhr.getResponseJson(')]'),
        xhr.getResponse(),
        xhr.getResponseXml(),
        xhr.getResponseHeader('C'),
        xhr.getResponseHeaders(),
        xhr.getAllResponseHeaders(),
      ];
    });
    xhr.send('/a', 'POST', 'body', {B: '2'});
    expect([
      xhr.getLastUri(),
      xhr.getLastMethod(),
      xhr.getLastContent(),
      xhr.getLastRequestHeaders(),
    ]).toEqual(['/a', 'POST', 'body', {A: '1', B: '2'}]);
    expect([queue.dequeue(), xhr.isActive()]).toEqual([
      ['s', '/a', 'POST', 'body', {B: '2'}],
      true,
    ]);
    expect(() => xhr.send('/b')).toThrowError(/active/);
    xhr.simulateResponse(200, ')][1]', {C: '3'});
    expect(seen).toEqual([[1], ')][1]', null, '3', {C: '3'}, 'C: 3']);
    expect([events.slice(3), xhr.getResponseText()]).toEqual([
      ['readystatechange', 'complete', 'success', 'ready'],
      '',
    ]);
  });

  it('streams, reports progress and times out', () => {
    const {xhr, events} = watched();
    xhr.send('/a');
    for (const part of 'xy') xhr.simulatePartialResponse(part, {C: '3'});
    expect([
      xhr.getResponseText(),
      xhr.getStreamingResponseHeader('C'),
      xhr.getResponseHeader('C'),
    ]).toEqual(['xy', '3', undefined]);
    xhr.simulateProgress(true, 1, 2, true);
    xhr.simulateTimeout();
    expect(events.slice(4)).toEqual([
      'progress',
      'downloadprogress',
      'timeout',
      'complete',
      'abort',
      'ready',
    ]);
    expect([xhr.getLastErrorCode(), xhr.getStatus()]).toEqual([goog.net.ErrorCode.TIMEOUT, -1]);
  });

  it('lists one-off requests until they end', () => {
    let error;
    const first = XhrIo.send('/a', ({target}) => (error = target.getLastError()));
    const second = XhrIo.send('/b');
    first.simulateResponse(404, '');
    expect([error, first.isDisposed(), XhrIo.getSendInstances().length]).toEqual([
      ' [404]',
      true,
      1,
    ]);
    XhrIo.cleanup();
    expect(second.isDisposed()).toBeTrue();
  });

  itUncompiled('can stand in the place of the real class', () => {
    const real = goog.net.XhrIo;
    goog.net.XhrIo = XhrIo;
    try {
      expect(new goog.net.XhrIo()).toBeInstanceOf(real);
    } finally {
      goog.net.XhrIo = real;
    }
  });

  it('has a pool that lends one request', () => {
    const pool = new XhrIoPool();
    expect(pool.getObject()).toBe(pool.getXhr());
  });
});
