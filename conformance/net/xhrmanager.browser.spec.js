import {expectCalls} from '../support/calls.js';
import {difference, throws} from '../support/spec.js';
import {OUTCOMES, fakeXhr, next, record, reply} from './helpers.js';

const {XhrIoPool, XhrManager, XmlHttp} = goog.net;
const watch = (manager) => record(manager, OUTCOMES, (event) => `${event.type} ${event.id}`);

describe('goog.net.XhrManager', () => {
  afterEach(() => XmlHttp.setGlobalFactory(new goog.net.DefaultXmlHttpFactory()));

  it('retries until a request succeeds or runs out of attempts', async () => {
    const manager = new XhrManager(2);
    const events = watch(manager);
    const lucky = manager.send('a', '/net/flaky?key=a&failures=2');
    await next(manager, 'success');
    const unlucky = manager.send('b', '/net/flaky?key=b&failures=3');
    await next(manager, 'error');
    expect(events).toEqual([
      'ready a',
      'complete a',
      'success a',
      'ready b',
      'complete b',
      'error b',
    ]);
    expect([
      lucky.getAttemptCount(),
      unlucky.getAttemptCount(),
      manager.getOutstandingCount(),
    ]).toEqual([3, 3, 0]);
  });

  it('takes waiting requests by priority, and calls back on the XhrIo', async () => {
    const manager = new XhrManager(0, null, 0, 1);
    const order = [];
    await new Promise((resolve) => {
      function done() {
        if (order.push(this.getResponseText()) === 3) resolve();
      }
      for (const [id, priority] of [
        ['a', 9],
        ['b', 2],
        ['c', 1],
      ])
        manager.send(id, reply({body: id}), 'GET', '', null, priority, done);
      expect(manager.getOutstandingRequestIds()).toEqual(['a', 'b', 'c']);
      expect(() => manager.send('a', '/')).toThrowError('[goog.net.XhrManager] ID in use');
    });
    expect(order).toEqual(['a', 'c', 'b']);
  });

  it('fires ERROR when the last attempt times out', async () => {
    const manager = new XhrManager();
    const events = watch(manager);
    manager.setTimeoutInterval(5);
    const request = manager.send('a', '/net/never');
    await next(manager, 'complete');
    expect([events, request.getAttemptCount()]).toEqual([
      ['ready a', 'abort a', 'error a', 'complete a', 'abort a'],
      2,
    ]);
  });

  it('aborts with events, or by force without', () => {
    const manager = new XhrManager();
    const pool = new XhrIoPool();
    manager.setXhrPoolForTesting(pool);
    const events = watch(manager);
    for (const id of 'ab') manager.send(id, '/net/never');
    manager.abort('a');
    manager.abort('b', true);
    expect([events, pool.getFreeCount()]).toEqual([
      ['ready a', 'ready b', 'complete a', 'abort a'],
      2,
    ]);
    manager.dispose();
    expect(pool.isDisposed()).toBeTrue();
  });

  it('has requests with defaults', () => {
    expectCalls(new XhrManager.Request('/a', fail), [
      ['getUrl', '/a'],
      ['getMethod', 'GET'],
      ['getHeaders', null],
      ['getMaxRetries', 1],
      ['getResponseType', ''],
      ['getWithCredentials', false],
      ['getCompleted', false],
      ['getAborted', false],
    ]);
  });

  difference(
    'plain-fault',
    'Disposing of an `XhrManager` gives up its outstanding requests',
    () => {
      XmlHttp.setFactory(fakeXhr, Object);
      const manager = new XhrManager(0, null, 1, 1);
      const [running, waiting] = ['a', 'b'].map((id) => manager.send(id, '/a'));
      manager.dispose();
      return [running.xhrIo.isDisposed(), waiting.xhrIo];
    },
    {original: throws(Error), ours: [true, null]},
  );

  difference(
    'large-input',
    '`XhrManager` gets past any number of requests that were aborted while they waited',
    () => {
      XmlHttp.setFactory(fakeXhr, Object);
      const manager = new XhrManager(0, null, 0, 1);
      for (let id = 0; id <= 20000; id++) manager.send(`r${id}`, '/a');
      for (let id = 20000; id >= 0; id--) manager.abort(`r${id}`, true);
      return manager.send('last', '/a').getAttemptCount();
    },
    {original: throws(RangeError), ours: 1},
  );
});
