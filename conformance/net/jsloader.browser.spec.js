import {difference} from '../support/spec.js';
import {reply} from './helpers.js';
import {cleanUp, scripts, tick, trusted} from './loading.js';

const {jsloader} = goog.net;
const script = (body) => trusted(reply({body, 'Content-Type': 'text/javascript'}));
const failureOf = (deferred) => new Promise((resolve) => deferred.addErrback(resolve));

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
