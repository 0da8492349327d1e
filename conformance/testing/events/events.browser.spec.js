const simulate = goog.testing.events;
const TYPES =
  `mousedown mouseup click dblclick contextmenu mouseenter mouseleave mouseover mouseout mousemove
  touchstart touchmove touchend blur focus focusin popstate keydown keypress keyup`.split(/\s+/);

describe('goog.testing.events', () => {
  let outer, inner, observer;
  const typesFrom = (action) => {
    observer.clear();
    action();
    return observer
      .getEvents()
      .map(({type}) => type)
      .join(' ');
  };
  beforeEach(() => {
    outer = document.createElement('div');
    inner = outer.appendChild(document.createElement('p'));
    inner.style.cssText = 'position:fixed;left:7px;top:9px;margin:0';
    document.body.append(outer);
    observer = new goog.testing.events.EventObserver();
    goog.events.listen(outer, TYPES, observer);
  });
  afterEach(() => outer.remove());

  it('fires each kind of event', () => {
    for (const name of 'MouseEnter MouseLeave MouseOver MouseOut MouseMove TouchMove Blur Focus FocusIn PopState'.split(
      ' ',
    ))
      expect(typesFrom(() => simulate[`fire${name}Event`](inner, null))).toBe(name.toLowerCase());
  });

  it('fires sequences', () => {
    expect(typesFrom(() => simulate.fireDoubleClickSequence(inner))).toBe(
      'mousedown mouseup click mousedown mouseup click dblclick',
    );
    expect(typesFrom(() => simulate.fireTouchSequence(inner))).toBe('touchstart touchend');
    expect(typesFrom(() => simulate.fireContextMenuSequence(inner))).toMatch(
      /^mousedown (contextmenu mouseup|mouseup contextmenu)/,
    );
    expect(typesFrom(() => simulate.fireKeySequence(inner, 16))).toBe('keydown keyup');
    expect(typesFrom(() => simulate.fireKeySequence(inner, 'a'))).toBe('keydown keypress keyup');
    expect(observer.getEvents('keyup')).toEqual([
      jasmine.objectContaining({key: 'a', keyCode: 65}),
    ]);
  });

  it("has the given place, button and fields, or else the element's corner", () => {
    simulate.fireClickSequence(inner, 2, new goog.math.Coordinate(1, 2), {shiftKey: true});
    simulate.fireClickEvent(inner);
    expect(
      observer
        .getEvents('click')
        .map((event) => [event.clientX, event.clientY, event.button, !!event.shiftKey]),
    ).toEqual([
      [1, 2, 2, true],
      [7, 9, 0, false],
    ]);
  });

  it('heeds preventDefault and stopPropagation', () => {
    goog.events.listen(inner, 'keydown', (event) => event.preventDefault());
    goog.events.listen(outer, 'focus', (event) => event.stopPropagation(), true);
    expect(typesFrom(() => expect(simulate.fireKeySequence(inner, 65)).toBeFalse())).toBe(
      'keydown keyup',
    );
    expect(
      typesFrom(() => simulate.fireBrowserEvent(new goog.testing.events.Event('focus', inner))),
    ).toBe('');
  });

  it('makes any object listenable, and matches its events', () => {
    const object = {};
    simulate.mixinListenable(object);
    goog.events.listen(object, 'go', observer);
    object.dispatchEvent('go');
    const [event] = observer.getEvents();
    const matches = (type) => new goog.testing.events.EventMatcher(type).matches(event);
    expect([event.target === object, matches('go'), matches('stop')]).toEqual([true, true, false]);
  });
});
