import {difference} from '../support/spec.js';
import {next, record, reply} from './helpers.js';

const {jsloader, Jsonp, ImageLoader} = goog.net;
const trusted = (url) => goog.html.legacyconversions.trustedResourceUrlFromString(url);
const script = (body) => trusted(reply({body, 'Content-Type': 'text/javascript'}));
const failureOf = (deferred) => new Promise((resolve) => deferred.addErrback(resolve));
const tick = () => new Promise((resolve) => setTimeout(resolve));
const scripts = () => [...document.querySelectorAll('script[src^="/net/"]')];

async function cleanUp() {
  await tick();
  scripts().forEach((element) => element.remove());
  for (const name in window)
    if (/^(ran$|closure_verification|_callbacks_)/.test(name)) delete window[name];
}

describe('goog.net.jsloader', () => {
  afterEach(cleanUp);

  it('runs a script, and leaves its element unless told to clean up', async () => {
    expect(await jsloader.safeLoad(script('ran = "é"'), {attributes: {'data-a': 'b'}})).toBeNull();
    await jsloader.safeLoad(script('ran += 2'), {cleanupWhenDone: true});
    await tick();
    expect([window.ran, scripts().map((element) => element.dataset.a)]).toEqual(['é2', ['b']]);
  });

  it('fails on an HTTP error, a time-out and a cancellation, and removes the element', async () => {
    const cancelled = jsloader.safeLoad(trusted('/net/never?a'));
    const failures = [
      jsloader.safeLoad(trusted('/net/none')),
      jsloader.safeLoad(trusted('/net/never?b'), {timeout: 5}),
      cancelled,
    ].map(failureOf);
    cancelled.cancel();
    expect((await Promise.all(failures)).map(({code, message}) => [code, message])).toEqual([
      [
        jsloader.ErrorCode.LOAD_ERROR,
        'Jsloader error (code #0): Error while loading script /net/none',
      ],
      [
        jsloader.ErrorCode.TIMEOUT,
        'Jsloader error (code #1): Timeout reached for loading script /net/never?b',
      ],
      [undefined, 'Deferred was canceled'],
    ]);
    await tick();
    expect(scripts()).toEqual([]);
  });

  it('runs many in order, past a failure, and with those of a later call', async () => {
    const all = jsloader.safeLoadMany([script('ran = "a"'), trusted('/net/none')]);
    expect(jsloader.safeLoadMany([script('ran += "b"')])).toBe(all);
    await all;
    expect([window.ran, await jsloader.safeLoadMany([])]).toEqual(['ab', null]);
  });

  it('verifies that a script ran', async () => {
    const verify = (body) => jsloader.safeLoadAndVerify(script(body), 'a', {});
    expect(await verify('closure_verification.a = 5')).toBe(5);
    expect((await failureOf(verify(''))).code).toBe(jsloader.ErrorCode.VERIFY_ERROR);
    const cancelled = verify('1');
    cancelled.cancel();
    expect((await failureOf(cancelled)).name).toBe('CanceledError');
    window.closure_verification.a = 1;
    expect((await failureOf(verify(''))).code).toBe(
      jsloader.ErrorCode.VERIFY_OBJECT_ALREADY_EXISTS,
    );
  });

  difference(
    'numbers',
    '`jsloader` and `Jsonp` take a time limit above 24.8 days, such as `Infinity`, for none',
    async () => {
      const loading = jsloader.safeLoad(trusted('/net/never?c'), {timeout: Infinity});
      const failure = failureOf(loading);
      await tick();
      loading.cancel();
      return (await failure).code === jsloader.ErrorCode.TIMEOUT;
    },
    {original: true, ours: false},
  );

  difference(
    'user-keys',
    '`jsloader.safeLoadAndVerify` takes `constructor` as a name',
    () =>
      jsloader.safeLoadAndVerify(script('closure_verification.constructor = 5'), 'constructor', {}),
    {original: {thrown: jasmine.objectContaining({code: 3})}, ours: 5},
  );

  difference(
    'shared-state',
    "`jsloader.safeLoad` leaves the caller's attributes unchanged",
    async () => {
      const attributes = {};
      await jsloader.safeLoad(script(''), {attributes});
      return Object.keys(attributes);
    },
    {original: ['type', 'charset'], ours: []},
  );
});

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

describe('goog.net.ImageLoader', () => {
  const watch = (loader) =>
    record(
      loader,
      ['load', 'error'],
      ({type, target}) => `${type} ${target.id} ${target.naturalWidth} ${target.crossOrigin}`,
    );

  it('reports each image that has not been removed, and then completes', async () => {
    const loader = new ImageLoader(document.body);
    const events = watch(loader);
    loader.addImage('a', '/net/image', ImageLoader.CorsRequestType.ANONYMOUS);
    loader.addImage('b', {src: '/net/none'});
    loader.addImage('empty', '');
    for (const id of ['early', 'late']) loader.addImage(id, '/net/image');
    loader.removeImage('early');
    loader.start();
    loader.removeImage('late');
    await next(loader, 'complete');
    expect(events.sort()).toEqual(['error b 0 null', 'load a 3 anonymous']);
  });

  it('falls silent when a listener disposes of it', async () => {
    const loader = new ImageLoader();
    const events = record(loader, ['load', 'complete']);
    loader.listen('load', () => loader.dispose());
    for (const id of 'ab') loader.addImage(id, '/net/image');
    loader.start();
    await new Promise((resolve) => loader.addOnDisposeCallback(resolve));
    await tick();
    expect(events).toEqual(['load']);
  });

  difference(
    'user-keys',
    '`ImageLoader` loads an image whose id is `__proto__`',
    async () => {
      const loader = new ImageLoader();
      const events = watch(loader);
      loader.addImage('__proto__', '/net/image');
      loader.start();
      await Promise.race([next(loader, 'load'), next(loader, 'error')]);
      return events;
    },
    {original: ['error src 0 null'], ours: ['load __proto__ 3 null']},
  );

  difference(
    'plain-fault',
    'An image that is added to an `ImageLoader` under the id of one that is loading is not lost',
    async () => {
      const loader = new ImageLoader();
      const events = record(loader, ['complete']);
      loader.addImage('a', '/net/image');
      loader.start();
      loader.addImage('a', '/net/image?new');
      await next(loader, 'load');
      return events;
    },
    {original: ['complete'], ours: []},
  );
});
