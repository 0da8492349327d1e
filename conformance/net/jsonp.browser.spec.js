import {cleanUp, scripts, trusted} from './loading.js';

const {Jsonp} = goog.net;
describe('goog.net.Jsonp', () => {
  afterEach(cleanUp);

  it('sends its payload as text, passes on the arguments of the reply, and removes its callback', async () => {
    const payload = {q: 'é&callback=x#"'};
    const jsonp = new Jsonp(trusted('/net/jsonp'));
    jsonp.setNonce('abc');
    const answer = new Promise((resolve) =>
      jsonp.send(payload, (...args) => resolve(args), fail, 'fixed'),
    );
    expect([typeof window._callbacks___fixed, scripts().length]).toEqual(['function', 1]);
    expect(await answer).toEqual([payload, 2]);
    expect('_callbacks___fixed' in window).toBeFalse();
  });

  it('gives the parameters to the error callback on an HTTP error or a time-out', async () => {
    for (const [path, timeout] of [
      ['/net/none', 0],
      ['/net/never', 5],
    ]) {
      const jsonp = new Jsonp(trusted(path), 'cb');
      expect(jsonp.getRequestTimeout()).toBe(5000);
      jsonp.setRequestTimeout(timeout);
      expect(await new Promise((resolve) => jsonp.send({a: 1}, fail, resolve, 'x'))).toEqual({
        a: 1,
        cb: '_callbacks___x',
      });
    }
  });

  it('ignores a reply that comes after cancel', () => {
    const jsonp = new Jsonp(trusted('/net/never'));
    const [onReply, onError] = [jasmine.createSpy(), jasmine.createSpy()];
    jsonp.cancel(jsonp.send(null, onReply, onError, 'late'));
    jsonp.cancel(null);
    window._callbacks___late();
    expect([onReply.calls.count(), onError.calls.count()]).toEqual([0, 1]);
  });
});
