import {usePage} from '../dom/page.js';
import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';

describe('goog.ui.Popup', () => {
  const show = usePage();
  const tick = useFakeClock();
  let page, element, outside, popup, events;

  beforeEach(() => {
    page =
      show(`<div><div style="position:absolute;display:none;width:30px;height:40px"><b>in</b></div>
      <button>out</button><p>more</p></div>`);
    [element, outside] = page.children;
    popup = new goog.ui.Popup(element);
    events = [];
    goog.events.listen(popup, Object.values(goog.ui.PopupBase.EventType), ({type}) =>
      events.push(type),
    );
  });
  afterEach(() => popup.dispose());

  const press = (target) => target.dispatchEvent(new MouseEvent('mousedown', {bubbles: true}));
  function open() {
    popup.setVisible(true);
    tick(goog.ui.PopupBase.DEBOUNCE_DELAY_MS);
  }

  it('shows and hides its element, and keeps the times', () => {
    open();
    expect([element.style.display, element.style.visibility]).toEqual(['', 'visible']);
    expect([popup.getLastShowTime(), popup.getLastHideTime()]).toEqual([1e6, -1]);
    popup.setVisible(false);
    expect([element.style.display, element.style.visibility]).toEqual(['none', 'hidden']);
    expect([popup.getLastHideTime(), popup.isOrWasRecentlyVisible()]).toEqual([1e6 + 150, true]);
    tick(150);
    expect(popup.isOrWasRecentlyVisible()).toBeFalse();
    expect(events).toEqual(['beforeshow', 'show', 'beforehide', 'hide']);
  });

  it('obeys a veto', () => {
    popup.listenOnce('beforeshow', () => false);
    open();
    expect(popup.isVisible()).toBeFalse();
    open();
    popup.listenOnce('beforehide', () => false);
    popup.setVisible(false);
    expect(popup.isVisible()).toBeTrue();
  });

  it('needs an element, and refuses changes while it shows', () => {
    expect(() => new goog.ui.PopupBase().setVisible(true)).toThrowError(/must call setElement/);
    open();
    for (const name of ['setElement', 'setAutoHide', 'setHideOnEscape'])
      expect(() => popup[name](null)).toThrowError(/while showing/);
  });

  it('can hide by moving away', () => {
    const plain = new goog.ui.PopupBase(element, goog.ui.PopupBase.Type.MOVE_OFFSCREEN);
    plain.setVisible(true);
    plain.setVisible(false);
    expect([plain.getType(), element.style.top]).toEqual(['move_offscreen', '-10000px']);
  });

  it('is dismissed by a press outside, but not at once', () => {
    let target;
    popup.listen('hide', (event) => (target = event.target));
    popup.setVisible(true);
    press(outside);
    tick(150);
    press(element.firstChild);
    expect([popup.getAutoHide(), popup.isVisible()]).toEqual([true, true]);
    press(outside);
    expect([popup.isVisible(), target]).toEqual([false, outside]);
  });

  it('ignores presses on a partner, and outside its region', () => {
    popup.addAutoHidePartner(outside);
    popup.setAutoHideRegion(page);
    open();
    [outside, document.body].forEach(press);
    expect([popup.isVisible(), popup.getAutoHideRegion()]).toEqual([true, page]);
    popup.removeAutoHidePartner(outside);
    press(outside);
    expect(popup.isVisible()).toBeFalse();
  });

  it('takes Escape if told to', () => {
    popup.setHideOnEscape(true);
    open();
    const key = new KeyboardEvent('keydown', {keyCode: 27, bubbles: true, cancelable: true});
    outside.dispatchEvent(key);
    expect([popup.getHideOnEscape(), popup.isVisible(), key.defaultPrevented]).toEqual([
      true,
      false,
      true,
    ]);
  });

  it('hides when the document loses the focus, unless told not to', () => {
    open();
    outside.focus();
    for (const isEnabled of [false, true]) {
      popup.setEnableCrossIframeDismissal(isEnabled);
      document.dispatchEvent(new Event('blur'));
      expect([popup.getEnableCrossIframeDismissal(), popup.isVisible()]).toEqual([
        isEnabled,
        !isEnabled,
      ]);
    }
  });

  it("removes a subclass's listeners when it hides", () => {
    open();
    popup.getHandler().listen(outside, 'click', () => {});
    popup.setVisible(false);
    expect(goog.events.hasListener(outside)).toBeFalse();
  });

  it('waits for its transitions', () => {
    const [enter, leave] = [0, 1].map(() =>
      Object.assign(new goog.events.EventTarget(), {play() {}, stop() {}}),
    );
    popup.setTransition(enter, leave);
    open();
    expect(events).toEqual(['beforeshow']);
    enter.dispatchEvent('end');
    popup.setVisible(false);
    expect([popup.isVisible(), element.style.display]).toEqual([false, '']);
    leave.dispatchEvent('end');
    expect([events.join(), element.style.display]).toEqual([
      'beforeshow,show,beforehide,hide',
      'none',
    ]);
    popup.dispose();
    expect([enter.isDisposed(), popup.getElement()]).toEqual([true, null]);
  });

  function hideAsync() {
    popup.setShouldHideAsync(true);
    open();
    popup.setVisible(false);
  }

  it('can hide its element in a later task', () => {
    hideAsync();
    expect([popup.shouldHideAsync(), element.style.display]).toEqual([true, '']);
    tick(0);
    expect(element.style.display).toBe('none');
  });

  difference(
    'plain-fault',
    'A popup that hides asynchronously stays if it is shown again first',
    () => {
      hideAsync();
      open();
      return element.style.display;
    },
    {original: 'none', ours: ''},
  );

  difference(
    'plain-fault',
    'A popup that hides asynchronously may be disposed of meanwhile',
    () => {
      hideAsync();
      popup.dispose();
      tick(0);
      return element.style.display;
    },
    {original: {thrown: jasmine.any(TypeError)}, ours: 'none'},
  );

  it('follows its position, corner and margin', () => {
    const place = () => `${element.style.left} ${element.style.top}`;
    expect([popup.getPosition(), popup.getMargin(), popup.getPinnedCorner()]).toEqual([
      null,
      null,
      8,
    ]);
    popup.setPosition(new goog.positioning.AbsolutePosition(100, 100));
    expect(place()).toBe(' ');
    open();
    expect(place()).toBe('100px 100px');
    popup.setPinnedCorner(goog.positioning.Corner.BOTTOM_RIGHT);
    expect(place()).toBe('70px 60px');
    popup.setMargin(1, 2, 3, 4);
    expect([place(), popup.getMargin().left]).toEqual(['68px 57px', 4]);
  });

  it('stays when the document blurs while a partner has the focus', () => {
    const isShownAfterBlur = () => (document.dispatchEvent(new Event('blur')), popup.isVisible());
    popup.addAutoHidePartner(outside);
    open();
    outside.focus();
    expect(isShownAfterBlur()).toBeTrue();
    popup.removeAutoHidePartner(outside);
    expect(isShownAfterBlur()).toBeFalse();
  });
});
