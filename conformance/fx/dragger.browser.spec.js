import {parse, usePage} from '../dom/page.js';
import {fakeMouse, fakeTouch} from './pointers.js';
import {difference} from '../support/spec.js';
import {DEVICES, drag} from '../support/widgets.js';

describe('goog.fx.Dragger', () => {
  const show = usePage();
  let box, dragger, events;

  beforeEach(() => {
    box = show(`<div style="position:absolute;left:0;top:0;width:300px;height:3000px">
      <div style="position:absolute;left:50px;top:60px;width:40px;height:40px"></div></div>`).firstElementChild;
    dragger = new goog.fx.Dragger(box);
    events = [];
    goog.events.listen(dragger, Object.values(goog.fx.Dragger.EventType), (event) =>
      events.push(event),
    );
  });
  afterEach(() => {
    dragger.dispose();
    scrollTo(0, 0);
  });

  const types = () => events.map(({type}) => type).join(' ');
  const place = () => `${box.style.left} ${box.style.top}`;
  /** How far the box moves on the screen while the mouse moves 10 to the right, and `meanwhile` runs. */
  function travel(meanwhile) {
    const from = box.getBoundingClientRect();
    fakeMouse(box, 'mousedown', 80, 80);
    meanwhile?.();
    fakeMouse(box, 'mousemove', 90, 80);
    const to = box.getBoundingClientRect();
    return [to.x - from.x, to.y - from.y];
  }

  for (const device of DEVICES) {
    it(`follows a real ${device}`, async () => {
      await drag(device, box, [50, -50]);
      expect([place(), events.at(-1).type, scrollY]).toEqual(['100px 10px', 'end', 0]);
    });
  }

  it('reports each step', () => {
    expect(travel()).toEqual([10, 0]);
    expect(dragger.isDragging()).toBeTrue();
    fakeMouse(document, 'mouseup', 90, 80);
    expect(types()).toBe('start beforedrag drag end');
    expect(events[3]).toBeInstanceOf(goog.fx.DragEvent);
    expect(events[3]).toEqual(
      jasmine.objectContaining({left: 60, top: 60, clientX: 90, dragCanceled: false, dragger}),
    );
    expect(goog.events.hasListener(document)).toBeFalse();
  });

  it('keeps to its limits, on each axis that has any', () => {
    dragger.setLimits(new goog.math.Rect(0, NaN, 55, NaN));
    expect([travel(), dragger.limitX(-9), dragger.limitY(-9)]).toEqual([[5, 0], 0, -9]);
  });

  it('waits until the pointer has moved far enough', () => {
    dragger.setHysteresis(10);
    expect([travel(), dragger.getHysteresis(), types()]).toEqual([[0, 0], 10, '']);
    fakeMouse(box, 'mousemove', 91, 80);
    expect([place(), types()]).toEqual(['61px 60px', 'start beforedrag drag']);
  });

  it('obeys vetoes', () => {
    dragger.listenOnce('start', () => false);
    expect(travel()).toEqual([0, 0]);
    dragger.listenOnce('beforedrag', () => false);
    expect([travel(), types()]).toEqual([[0, 0], 'start start beforedrag']);
  });

  it('turns down other buttons, and all while it is disabled', () => {
    fakeMouse(box, 'mousedown', 0, 0, {button: 2});
    dragger.setEnabled(false);
    expect([travel(), dragger.getEnabled(), types()]).toEqual([
      [0, 0],
      false,
      'earlycancel earlycancel',
    ]);
  });

  it('can leave mousedown its default, and can be cancelled', () => {
    dragger.setPreventMouseDown(false);
    dragger.setAllowSetCapture(false);
    dragger.setCancelIeDragStart(true);
    expect(fakeMouse(box, 'mousedown')).toBeTrue();
    dragger.getHandler().listen(box, 'click', () => {});
    dragger.endDragCancel(new goog.events.BrowserEvent());
    expect([events[1].dragCanceled, goog.events.hasListener(box, 'click')]).toEqual([true, false]);
  });

  it('can count from the right', () => {
    box.parentNode.dir = 'rtl';
    box.style.left = '';
    box.style.right = '30px';
    dragger.enableRightPositioningForRtl(true);
    expect([travel(), box.style.right]).toEqual([[10, 0], '20px']);
  });

  it('keeps up with a page that scrolls', () => {
    dragger.setScrollTarget(window);
    travel();
    scrollTo(0, 25);
    window.dispatchEvent(new Event('scroll'));
    expect(place()).toBe('60px 85px');
  });

  it('copies an element for dragging', () => {
    const cell = parse('<table><td><textarea></textarea></table>').querySelector('td');
    cell.firstChild.value = 'typed';
    const copy = goog.fx.Dragger.cloneNode(cell);
    expect(copy.outerHTML).toBe(
      '<table><tbody><tr><td><textarea></textarea></td></tr></tbody></table>',
    );
    expect(copy.querySelector('textarea').value).toBe('typed');
  });

  difference(
    'plain-fault',
    'A dragged element that has a margin, or is positioned relatively, does not jump',
    () => {
      box.style.margin = '15px';
      const withMargin = travel();
      fakeMouse(box, 'mouseup');
      box.style.position = 'relative';
      return [withMargin, travel()];
    },
    {
      original: [
        [25, 15],
        [25, 15],
      ],
      ours: [
        [10, 0],
        [10, 0],
      ],
    },
  );

  difference(
    'plain-fault',
    'A dragged element that is fixed stays with the pointer when the page scrolls',
    () => {
      box.style.position = 'fixed';
      return travel(() => scrollTo(0, 25));
    },
    {original: [10, 25], ours: [10, 0]},
  );

  difference(
    'accessibility',
    '`touchcancel` ends a drag, as cancelled',
    () => {
      fakeTouch(box, 'touchstart');
      fakeTouch(box, 'touchcancel');
      return [dragger.isDragging(), events.at(-1).dragCanceled];
    },
    {original: [true, false], ours: [false, true]},
  );

  difference(
    'accessibility',
    'A second finger neither moves nor ends a drag',
    () => {
      fakeTouch(box, 'touchstart', 70, 70, 1);
      fakeTouch(document.body, 'touchmove', 170, 70, 2);
      fakeTouch(document.body, 'touchend', 170, 70, 2);
      return [place(), dragger.isDragging()];
    },
    {original: ['150px 60px', false], ours: ['50px 60px', true]},
  );

  difference(
    'accessibility',
    'The page does not take over a touch that a `Dragger` with hysteresis is following',
    () => {
      dragger.setHysteresis(30);
      fakeTouch(box, 'touchstart', 70, 70);
      return fakeTouch(box, 'touchmove', 70, 50);
    },
    {original: true, ours: false},
  );

  it('copies a row into a table of its own', () => {
    const row = document.createElement('tr');
    row.insertCell().append('a');
    expect(goog.fx.Dragger.cloneNode(row).outerHTML).toBe(
      '<table><tbody><tr><td>a</td></tr></tbody></table>',
    );
  });
});
