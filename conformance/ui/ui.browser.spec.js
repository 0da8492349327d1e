// The small tools of goog.ui that talk to the browser: forms, cookies and drops.
import {difference, throws} from '../support/spec.js';
import {itPassesAxe, useStage} from '../support/widgets.js';

const loadOf = (frame) => new Promise((resolve) => frame.addEventListener('load', resolve));

describe('goog.ui.FormPost', () => {
  const stage = useStage();
  async function post(form, parameters) {
    const frame =
      stage.element.querySelector('iframe') ?? stage.add('<iframe name="reply"></iframe>');
    form.post(parameters, '/net/echo', 'reply');
    await loadOf(frame);
    const {method, body} = JSON.parse(frame.contentDocument.body.textContent);
    return `${method} ${body}`;
  }

  it('posts each value and each item of a list, as text, and nothing from before', async () => {
    const form = stage.own(new goog.ui.FormPost());
    expect(await post(form, {a: [1, '"><b>'], action: null})).toBe(
      'POST a=1&a=%22%3E%3Cb%3E&action=null',
    );
    expect(await post(form, {b: 'xy'})).toBe('POST b=xy');
    expect(form.getElement().innerHTML).toBe('<input type="hidden" name="b" value="xy">');
    expect(form.getElement().style.display).toBe('none');
  });

  difference(
    'user-keys',
    '`goog.ui.FormPost` can post a field named `submit`.',
    () => post(stage.own(new goog.ui.FormPost()), {submit: 'yes'}),
    {original: throws(TypeError), ours: 'POST submit=yes'},
  );
});

describe('goog.ui.CookieEditor', () => {
  const stage = useStage();

  it('shows, updates and clears the cookie, and warns of a value that it cannot hold', () => {
    document.cookie = 'flavour=plain';
    const editor = stage.render(new goog.ui.CookieEditor());
    const [warning, , box, , clear, update] = editor.getElement().children;
    const enter = (text) => {
      box.value = text;
      update.click();
      return [document.cookie, warning.style.display];
    };
    editor.selectCookie('flavour');
    expect([box.value, editor.canDecorate(box)]).toEqual(['plain', false]);
    expect(enter('a;b')).toEqual(['flavour=plain', '']);
    expect(enter('oat\nmeal')).toEqual(['flavour=oat meal', 'none']);
    clear.click();
    expect([document.cookie, box.value]).toEqual(['', '']);
  });

  difference(
    'plain-fault',
    '`goog.ui.CookieEditor` and `DragDropDetector` take their elements away when they are disposed of.',
    () => {
      stage.render(new goog.ui.CookieEditor()).dispose();
      new goog.ui.DragDropDetector('about:blank').dispose();
      return document.querySelectorAll('textarea, iframe').length;
    },
    {original: 2, ours: 0},
  );

  itPassesAxe('names its box', () => stage.render(new goog.ui.CookieEditor()));
});

describe('goog.ui.DragDropDetector', () => {
  const {DragDropDetector} = goog.ui;
  const stage = useStage();
  async function newDetector() {
    const detector = stage.own(new DragDropDetector('/net/reply'));
    const frame = document.body.lastChild;
    await loadOf(frame);
    return {detector, frame, body: frame.contentDocument.body};
  }

  it('covers the page with an editable frame until the drag is over', async () => {
    const {frame, body} = await newDetector();
    expect([frame.className, body.contentEditable]).toEqual([
      'goog-dragdrop-w3c-editable-iframe',
      'true',
    ]);
    document.body.dispatchEvent(new Event('dragenter'));
    expect(frame.style.height).toBe('5000px');
    body.dispatchEvent(new Event('mousemove'));
    expect(frame.style.height).toBe('10px');
  });

  it('has events that hold an address, and for an image a place', () => {
    const place = new goog.math.Coordinate(1, 2);
    const image = new DragDropDetector.ImageDropEvent('/a.png', place);
    const link = new DragDropDetector.LinkDropEvent('/b');
    expect([image.type, image.getUrl(), image.getPosition()]).toEqual([
      'onimagedrop',
      '/a.png',
      place,
    ]);
    expect([link.type, link.getUrl()]).toEqual(['onlinkdrop', '/b']);
  });

  difference(
    'modern-platform',
    '`goog.ui.DragDropDetector` reports drops in browsers that have no mutation events.',
    async () => {
      const {detector, frame, body} = await newDetector();
      const heard = [];
      spyOn(window, 'alert').and.callFake((text) => heard.push(text.slice(0, 18)));
      for (const type of Object.values(DragDropDetector.EventType)) {
        detector.listen(type, (event) =>
          heard.push(
            `${event.getUrl().replace(location.origin, '')} ${event.getPosition?.() ?? 'link'}`,
          ),
        );
      }
      frame.style.cssText = 'position: fixed; left: 10px; top: 20px';
      body.dispatchEvent(new MouseEvent('drop', {clientX: 1, clientY: 2}));
      for (const markup of [
        '<a href="/page"><img src="/a.png"></a>',
        '<a href="/b">b</a> <a href="/c">c</a>',
        ` ${location.origin}/d.gif `,
        'mere words',
        'file:///e.png',
      ]) {
        body.innerHTML = markup;
        await Promise.resolve();
      }
      return heard;
    },
    {
      original: [],
      ours: ['/a.png (11, 22)', '/b link', '/c link', '/d.gif (11, 22)', 'It is not possible'],
    },
  );
});
