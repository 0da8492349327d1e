import {next, record, reply} from '../net/helpers.js';
import {trusted} from '../net/loading.js';
import {difference, itRestored} from '../support/spec.js';

const {Loader, ModuleInfo, ModuleLoader} = goog.module;
const script = (body) => reply({body, 'Content-Type': 'text/javascript'});

function infoOf(...urls) {
  const info = new ModuleInfo([], 'a');
  info.setTrustedUris(urls.map(trusted));
  return info;
}

const load = (loader, info) =>
  new Promise((resolve) =>
    loader.loadModules(
      ['a'],
      {a: info},
      {onSuccess: () => resolve('ok'), onError: resolve, onTimeout: () => resolve('late')},
    ),
  );

describe('goog.module.ModuleLoader', () => {
  let loader;
  beforeEach(() => {
    window.ran = '';
    loader = new ModuleLoader();
  });
  afterEach(() => loader.dispose());

  for (const [mode, missing] of [
    ['', 404],
    ['setSourceUrlInjection', 404],
    ['setDebugMode', 404],
    ['setUseScriptTags', -1],
  ]) {
    it(`runs files in order, and reports one that is missing, ${mode || 'by default'}`, async () => {
      loader[mode]?.(true);
      expect(await load(loader, infoOf(script('ran += 1;'), script('ran += "é";')))).toBe('ok');
      expect(window.ran).toBe('1é');
      const other = infoOf('/net/none');
      const status = await new Promise((onError) =>
        loader.loadModules(['b'], {b: other}, {onError}),
      );
      expect(status).toBe(missing);
    });
  }

  it('reports code that throws, after its other events', async () => {
    const {REQUEST_SUCCESS, EVALUATE_CODE, REQUEST_ERROR} = ModuleLoader.EventType;
    const seen = record(loader, [REQUEST_SUCCESS, EVALUATE_CODE, REQUEST_ERROR], (event) => [
      event.type,
      event.moduleIds,
      event.error?.message,
    ]);
    expect(await load(loader, infoOf(script('throw Error("bad")')))).toBeNull();
    expect(seen).toEqual([
      [String(REQUEST_SUCCESS), ['a'], undefined],
      [String(EVALUATE_CODE), ['a'], undefined],
      [String(REQUEST_ERROR), ['a'], 'bad'],
    ]);
  });

  for (const useTags of [false, true]) {
    it(`runs a prefetched module once, when it is loaded, ${useTags ? 'with' : 'without'} tags`, async () => {
      const info = infoOf(script('ran += 1;'));
      const links = () => document.querySelectorAll('link[rel=preload]').length;
      loader.setUseScriptTags(useTags);
      loader.prefetchModule('a', info);
      const before = links();
      await load(loader, info);
      expect([before, links(), window.ran]).toEqual([Number(useTags), 0, '1']);
    });
  }

  difference(
    'plain-fault',
    'With script tags, a `ModuleLoader` does not report success for a request of which a file has failed.',
    async () => {
      const seen = [];
      const info = infoOf('/net/none', script('lastRan();'));
      const options = {onError: () => seen.push('error'), onSuccess: () => seen.push('success')};
      loader.setUseScriptTags(true);
      loader.loadModules(['a'], {a: info}, options);
      await new Promise((resolve) => {
        window.lastRan = () => document.currentScript.addEventListener('load', resolve);
      });
      return seen;
    },
    {original: ['error', 'success'], ours: ['error']},
  );

  it('knows that this browser names evaluated code', () => {
    expect([
      ModuleLoader.supportsSourceUrlStackTraces(),
      ModuleLoader.supportsSourceUrlDebugger(),
    ]).toEqual([true, true]);
  });

  difference(
    'plain-fault',
    '`ModuleLoader` can give up a stalled request, with `setTimeoutInterval`. The original never called `onTimeout`.',
    () => typeof loader.setTimeoutInterval,
    {original: 'undefined', ours: 'function'},
  );

  itRestored('gives up a stalled request, and can then try again', async () => {
    loader.setTimeoutInterval(5);
    expect(await load(loader, infoOf('/net/never?module'))).toBe('late');
    loader.setTimeoutInterval(0);
    expect(await load(loader, infoOf(script('ran += 1;')))).toBe('ok');
  });

  difference(
    'plain-fault',
    "`ModuleLoader`'s `sourceURL` names a file that ends in a comment.",
    async () => {
      loader.setSourceUrlInjection(true);
      const evaluate = spyOn(window, 'eval').and.callThrough();
      await load(loader, infoOf(script('ran = true; // end')));
      return /^\/\/# sourceURL=.*\/net\/reply/m.test(evaluate.calls.mostRecent().args[0]);
    },
    {original: false, ours: true},
  );
});

describe('goog.module.Loader', () => {
  it('fetches a module once, after `init`, and hands over its symbols', async () => {
    window.provide = Loader.provide;
    const urlOf = jasmine
      .createSpy()
      .and.returnValue(
        script('__gjsload__("provide(`m`, 1, (done, x) => done(x * 2)); provide(`m`)")'),
      );
    const doubled = new Promise((resolve) => Loader.loaderCall('m', 1)(resolve, 21));
    const symbol = new Promise((resolve) => Loader.require('m', '1', resolve));
    Loader.init('/app.js', urlOf);
    expect([await doubled, typeof (await symbol), urlOf.calls.allArgs()]).toEqual([
      42,
      'function',
      [['/app', 'm']],
    ]);
  });
});

describe('goog.net.BulkLoader', () => {
  it('gives the texts in the order of the URIs', async () => {
    const uris = ['/net/chunks', reply({body: ''})];
    const files = new goog.net.BulkLoader(uris);
    files.load();
    await next(files, 'success');
    expect([files.getResponseTexts(), files.getRequestUris()]).toEqual([['aéb', ''], uris]);
    files.dispose();
  });

  it('reports the status of a failure', async () => {
    const files = new goog.net.BulkLoader([reply({}), reply({status: 410})]);
    files.load();
    expect((await next(files, 'error')).status).toBe(410);
  });

  it('has a helper that is complete once no text is missing', () => {
    const helper = new goog.net.BulkLoaderHelper(['/a', '/b']);
    const completeAfter = (index) => (helper.setResponseText(index, ''), helper.isLoadComplete());
    expect([helper.getUri(1), ...[1, 1, 0].map(completeAfter)]).toEqual(['/b', false, false, true]);
  });
});
