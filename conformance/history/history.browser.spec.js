import {difference} from '../support/spec.js';

const PAGE = '/history/blank.html';

describe('the history classes', () => {
  let frame, view, input, history, log;
  const loaded = (element) => new Promise((resolve) => (element.onload = resolve));
  const nextTask = () => new Promise((resolve) => setTimeout(resolve));
  beforeEach(async () => {
    frame = Object.assign(document.createElement('iframe'), {src: `${PAGE}?q=1`});
    await loaded(document.body.appendChild(frame));
    // A navigation during the load event would replace the entry.
    await nextTask();
    view = frame.contentWindow;
    input = view.document.querySelector('input');
    log = [];
  });
  afterEach(() => {
    history?.dispose();
    frame.remove();
  });

  function start(created) {
    history = created;
    history.listen(
      goog.history.EventType.NAVIGATE,
      (event) => void log.push(`${event.token} ${event.isNavigation}`),
    );
    history.setEnabled(true);
  }
  function goBack() {
    view.history.back();
    return new Promise((resolve) => history.listenOnce('navigate', resolve));
  }

  const visible = {
    History: () => new goog.History(false, undefined, input),
    Html5History: () => new goog.history.Html5History(view),
  };
  for (const [name, create] of Object.entries(visible)) {
    it(`${name} keeps the token in the fragment, and follows the back button`, async () => {
      start(create());
      history.setToken('a');
      history.setToken('a');
      history.replaceToken('b#c');
      history.setToken('d');
      expect(view.location.hash).toBe('#d');
      await goBack();
      expect([log, history.getToken()]).toEqual([
        [' false', 'a false', 'b#c false', 'd false', 'b#c true'],
        'b#c',
      ]);
    });

    it(`${name} ignores the user while disabled`, async () => {
      start(create());
      history.setEnabled(false);
      view.location.hash = 'a';
      await new Promise((resolve) => view.addEventListener('hashchange', resolve));
      history.setEnabled(true);
      expect(log).toEqual([' false', 'a false']);
    });
  }

  it('History reports the token that an override of getToken gives', () => {
    const created = visible.History();
    created.getToken = () => decodeURIComponent(view.location.hash.slice(1));
    start(created);
    history.setToken('a%20b');
    expect(log).toEqual([' false', 'a b false']);
  });

  it('Html5History can keep the token in the path', async () => {
    const created = new goog.history.Html5History(view);
    created.setUseFragment(false);
    created.setPathPrefix('/history/');
    start(created);
    history.setToken('a/b');
    expect(view.location.pathname + view.location.search).toBe('/history/a/b?q=1');
    await goBack();
    expect(log).toEqual(['blank.html false', 'a/b false', 'blank.html true']);
    expect([history.getUseFragment(), history.getPathPrefix()]).toEqual([false, '/history/']);
  });

  it('Html5History lets a transformer choose the address', () => {
    history = new goog.history.Html5History(view, {
      createUrl: (token, prefix) => `${prefix}app?token=${token}`,
      retrieveToken: (prefix, location) => location.search.replace('?token=', ''),
    });
    history.setUseFragment(false);
    history.replaceToken('a');
    expect([view.location.pathname, history.getToken()]).toEqual(['/app', 'a']);
  });

  it('History can keep the token in a hidden frame', async () => {
    const hidden = view.document.body.appendChild(view.document.createElement('iframe'));
    const blank = goog.html.TrustedResourceUrl.fromConstant(
      goog.string.Const.from('/history/blank.html'),
    );
    input.value = 'saved';
    const created = new goog.History(true, blank, input, hidden);
    await loaded(hidden);
    await nextTask();
    jasmine.clock().withMock(() => {
      jasmine.clock().mockDate();
      start(created);
      history.setToken('a b');
      jasmine.clock().tick(150);
      expect([hidden.contentWindow.location.hash, view.location.hash, input.value]).toEqual([
        '#a%20b',
        '',
        'a b',
      ]);
      hidden.contentWindow.location.hash = 'c%20d';
      jasmine.clock().tick(150);
      history.dispose();
    });
    expect(log).toEqual(['saved false', 'a b false', 'c d true']);
  });

  it('History sends a frame that it cannot read back to the blank page, and polls it slowly', () => {
    let href = `${PAGE}#a`;
    const location = {
      get href() {
        if (!href) throw new DOMException('', 'SecurityError');
        return href;
      },
      set href(url) {
        log.push(url);
      },
    };
    const blank = goog.html.TrustedResourceUrl.fromConstant(
      goog.string.Const.from('/history/blank.html'),
    );
    jasmine.clock().withMock(() => {
      jasmine.clock().mockDate();
      const after = (time) => (jasmine.clock().tick(time), log.splice(0));
      start(new goog.History(true, blank, input, {contentWindow: {location}}));
      after(0);
      href = null;
      expect(after(150)).toEqual([`${PAGE}#`, ' true']);
      href = `${PAGE}#b`;
      expect([after(9000), after(1000)]).toEqual([[], ['b true']]);
      history.dispose();
    });
  });

  it('know what they need', () => {
    expect(() => new goog.History(true)).toThrowError(/blank page/);
    expect([
      goog.History.isOnHashChangeSupported(),
      goog.history.Html5History.isSupported(),
      goog.history.Html5History.isSupported({}),
    ]).toEqual([true, true, false]);
    expect(goog.History.Event).toBe(goog.history.Event);
  });

  it('History notes that the document has loaded', () => {
    history = visible.History();
    history.onDocumentLoaded();
    expect(history.documentLoaded).toBeTrue();
  });

  difference(
    'modern-platform',
    '`goog.History` appends its hidden elements. It does not call `document.write`, which wipes a page that has loaded.',
    () => {
      const field = document.createElement('input');
      const write = spyOn(document, 'write').and.callFake((html) => {
        document.body.append(Object.assign(field, {id: /history_state\d+/.exec(html)[0]}));
      });
      history = new goog.History();
      document.querySelector('[id^=history_state]').remove();
      return write.calls.count();
    },
    {original: 1, ours: 0},
  );

  difference(
    'plain-fault',
    'Disposing of an `Html5History` removes its listeners and runs its callbacks.',
    () => {
      start(visible.Html5History());
      history.dispose();
      return history.hasListener();
    },
    {original: true, ours: false},
  );

  difference(
    'plain-fault',
    "An `Html5History` does not glue the page's query to a token that has a query or a fragment.",
    () => {
      history = new goog.history.Html5History(view);
      history.setUseFragment(false);
      return ['list#top', 'list?page=2'].map((token) => {
        view.history.replaceState(null, '', '?q=1');
        history.setToken(token);
        return view.location.href.slice(view.origin.length);
      });
    },
    {original: ['/list#top?q=1', '/list?page=2?q=1'], ours: ['/list?q=1#top', '/list?page=2']},
  );
});
