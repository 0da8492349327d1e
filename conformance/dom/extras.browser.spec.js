import {difference, drive, itWithAsserts, throws} from '../support/spec.js';
import {parse, usePage} from './page.js';

describe('goog.dom.classes', () => {
  for (const [name, args, result, after] of [
    ['set', ['c'], undefined, 'c'],
    ['has', ['b'], true, 'a b'],
    ['add', ['b', 'c'], false, 'a b c'],
    ['remove', ['a', 'b'], true, ''],
    ['swap', ['a', 'c'], true, 'b c'],
    ['addRemove', [['a', 'b'], 'c'], undefined, 'c'],
    ['enable', ['c', true], undefined, 'a b c'],
    ['toggle', ['a'], false, 'b'],
  ]) {
    it(`${name}(${args}) turns "a b" into "${after}"`, () => {
      const element = parse('<p class="a b"></p>');
      expect(goog.dom.classes[name](element, ...args)).toBe(result);
      expect(goog.dom.classes.get(element).join(' ')).toBe(after);
    });
  }
});

describe('goog.dom.dataset', () => {
  it('keeps values in data attributes, on HTML and XML elements', () => {
    const {dataset} = goog.dom;
    for (const element of [parse('<p></p>'), document.createElementNS(null, 'p')]) {
      dataset.set(element, 'userId', '');
      expect([
        element.getAttribute('data-user-id'),
        dataset.get(element, 'userId'),
        dataset.has(element, 'userId'),
        {...dataset.getAll(element)},
      ]).toEqual(['', '', true, {userId: ''}]);
      expect(dataset.get(element, 'user-id')).toBeNull();
      expect(() => dataset.set(element, 'user-id', '')).toThrow();
      dataset.remove(element, 'userId');
      expect(dataset.has(element, 'userId')).toBeFalse();
    }
  });

  difference(
    'user-keys',
    '`goog.dom.dataset` has no `constructor` until one is set',
    () => goog.dom.dataset.has(parse('<p></p>'), 'constructor'),
    {original: true, ours: false},
  );
});

describe('goog.dom.iframe', () => {
  const show = usePage();

  it('makes a blank frame with no border', () => {
    const frame = goog.dom.iframe.createBlank(
      goog.dom.getDomHelper(),
      goog.html.SafeStyle.create({top: '1px'}),
    );
    expect([frame.src, frame.frameBorder, frame.style.verticalAlign, frame.style.top]).toEqual([
      'about:blank',
      '0',
      'bottom',
      '1px',
    ]);
    expect(goog.html.TrustedResourceUrl.unwrap(goog.dom.iframe.BLANK_SOURCE_NEW_FRAME_URL)).toBe(
      'javascript:undefined',
    );
  });

  it('writes a document in either mode, and writes it again', () => {
    const {SafeHtml} = goog.html;
    const [standard, quirky] = [false, true].map((quirks) =>
      goog.dom.iframe.createWithContent(
        show('<p></p>'),
        SafeHtml.create('title', {}, 'T'),
        SafeHtml.BR,
        undefined,
        quirks,
      ),
    );
    const doc = standard.contentDocument;
    expect([
      doc.title,
      doc.body.innerHTML,
      doc.compatMode,
      quirky.contentDocument.compatMode,
    ]).toEqual(['T', '<br>', 'CSS1Compat', 'BackCompat']);
    goog.dom.iframe.writeSafeContent(standard, SafeHtml.htmlEscape('<again>'));
    expect(doc.body.textContent).toBe('<again>');
  });
});

describe('goog.dom.fullscreen', () => {
  const show = usePage();

  difference(
    'modern-platform',
    '`goog.dom.fullscreen` does not read `moz` and `ms` names',
    () => goog.dom.fullscreen.isFullScreen({getDocument: () => ({msFullscreenElement: {}})}),
    {original: true, ours: false},
  );

  it('uses the webkit names where there are no others', () => {
    const {fullscreen} = goog.dom;
    const take = (element) =>
      Object.assign(doc, {webkitFullscreenElement: element, webkitIsFullScreen: !!element});
    const body = {webkitRequestFullscreen: () => void take(body)};
    const doc = {body, webkitFullscreenEnabled: true, webkitCancelFullScreen: () => take(null)};
    const dom = {getDocument: () => doc};
    const state = () => [fullscreen.isFullScreen(dom), fullscreen.getFullScreenElement(dom)];
    expect(fullscreen.isSupported(dom)).toBe(true);
    fullscreen.requestFullScreen(body);
    expect(state()).toEqual([true, body]);
    fullscreen.exitFullScreen(dom);
    expect(state()).toEqual([false, null]);
  });

  for (const request of ['requestFullScreen', 'requestFullScreenWithKeys']) {
    it(`${request} takes the screen after a click, and exitFullScreen gives it back`, async () => {
      const {fullscreen} = goog.dom;
      const changed = () =>
        new Promise((done) =>
          document.addEventListener(fullscreen.EventType.CHANGE, done, {once: true}),
        );
      const element = show('<div style="position:fixed;inset:0"></div>');
      await drive('mouse.click', 5, 5);
      await Promise.all([
        changed(),
        fullscreen[request](element, {navigationUI: fullscreen.FullscreenNavigationUI.HIDE}),
      ]);
      expect([
        fullscreen.isSupported(),
        fullscreen.isFullScreen(),
        fullscreen.getFullScreenElement(),
      ]).toEqual([true, true, element]);
      fullscreen.exitFullScreen(goog.dom.getDomHelper());
      await changed();
      expect([fullscreen.isFullScreen(), fullscreen.getFullScreenElement()]).toEqual([false, null]);
    });
  }
});

describe('goog.dom.xml', () => {
  it('builds and prints a document', () => {
    const doc = goog.dom.xml.createDocument('a', 'urn:n');
    goog.dom.xml.setAttributes(doc.documentElement, {b: '<'});
    expect(goog.dom.xml.serialize(doc)).toBe('<a xmlns="urn:n" b="&lt;"/>');
    expect(goog.dom.xml.createDocument().firstChild).toBeNull();
    expect(() => goog.dom.xml.createDocument('', 'urn:n')).toThrowError(/no root tag/);
  });

  it("selects by XPath, with the root's prefixes", () => {
    const doc = goog.dom.xml.loadXml('<a xmlns:n="urn:n"><b>1</b><n:b>2</n:b><b>3</b></a>');
    expect(goog.dom.xml.selectNodes(doc, '//b').map((node) => node.textContent)).toEqual([
      '1',
      '3',
    ]);
    expect(goog.dom.xml.selectSingleNode(doc.firstChild, 'n:b').textContent).toBe('2');
    expect(goog.dom.xml.selectSingleNode(doc, '//c')).toBeNull();
  });

  difference(
    'user-keys',
    '`goog.dom.xml.setAttributes` takes an object with no prototype',
    () => {
      const element = parse('<p></p>');
      goog.dom.xml.setAttributes(element, {__proto__: null, id: 'a'});
      return element.id;
    },
    {original: throws(TypeError), ours: 'a'},
  );
});

describe('goog.dom.uri, textAssert and Attr', () => {
  it('normalizes a URL as a link does', () => {
    expect(goog.dom.uri.normalizeUri('/a/../b c')).toBe(`${location.origin}/b%20c`);
    const link = parse('<a></a>');
    expect(goog.dom.uri.getHref(link)).toBeNull();
    link.setAttribute(goog.dom.Attr.HREF, 'HTTP://Example.test');
    expect(goog.dom.uri.getHref(link)).toBe('http://example.test/');
  });

  itWithAsserts('lets plain text through, and refuses markup', () => {
    expect(goog.dom.textAssert.assertHtmlFree('"a"')).toBe('"a"');
    expect(() => goog.dom.textAssert.assertHtmlFree('a<b')).toThrowError(
      /original: a<b, escaped: a&lt;b/,
    );
  });
});

describe('goog.dom.animationFrame', () => {
  let frames, log;
  const nextFrame = () => frames.splice(0).forEach((run) => run());
  beforeEach(() => {
    [frames, log] = [[], []];
    spyOn(window, 'requestAnimationFrame').and.callFake((run) => frames.push(run));
  });

  it('measures for all tasks before it mutates, once each, with the last arguments and a state', () => {
    const {createTask, isRunning, State} = goog.dom.animationFrame;
    const spec = {
      measure(value, state) {
        log.push(`measure ${this.name} ${isRunning()} ${state.found}`);
        state.found = value;
      },
      mutate(value, state) {
        log.push(`mutate ${this.name} ${state.found}`);
      },
    };
    const [a, b] = [{name: 'a'}, {name: 'b'}].map((self) => createTask(spec, self));
    a(1);
    b(2);
    a(3);
    expect([frames.length, log]).toEqual([1, []]);
    nextFrame();
    a(4);
    nextFrame();
    expect(log).toEqual([
      'measure a true undefined',
      'measure b true undefined',
      'mutate a 3',
      'mutate b 2',
      'measure a true undefined',
      'mutate a 4',
    ]);
    expect([isRunning(), Object.keys(new State())]).toEqual([false, []]);
  });

  difference(
    'plain-fault',
    'A `goog.dom.animationFrame` task that schedules itself in both phases runs once in the next frame',
    () => {
      const again = (phase) => () => log.push(phase) <= 2 && task();
      const task = goog.dom.animationFrame.createTask({measure: again('r'), mutate: again('w')});
      task();
      nextFrame();
      nextFrame();
      return log.join('');
    },
    {original: 'rwrrww', ours: 'rwrw'},
  );

  difference(
    'plain-fault',
    'A `goog.dom.animationFrame` task that throws does not hold up the others',
    () => {
      const {createTask, isRunning} = goog.dom.animationFrame;
      let isBroken = true;
      createTask({measure: () => isBroken && null.x})();
      createTask({mutate: () => log.push('ran')})();
      expect(nextFrame).toThrowError(TypeError);
      const observed = [log.length, isRunning()];
      // Drains whatever is stuck, for the specs that follow.
      isBroken = false;
      for (let count = 0; count < 2; count++) {
        createTask({})();
        nextFrame();
      }
      return observed;
    },
    {original: [0, true], ours: [1, false]},
  );
});
