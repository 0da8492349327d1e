import {fakeMouse} from '../fx/pointers.js';
import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';
import {eventsOf, itPassesAxe, press, useStage} from '../support/widgets.js';

describe('tooltips', () => {
  const stage = useStage();
  const tick = useFakeClock();
  let anchor;
  beforeEach(() => {
    stage.add('<style>.goog-tooltip {width: 80px; height: 30px}</style>');
    anchor = stage.add(
      '<a href="#" data-who="me" style="position:absolute;left:100px;top:100px;width:50px;height:20px"><b>a</b></a>',
    );
  });

  function rest(element = anchor) {
    fakeMouse(element, 'mouseover', 120, 110);
    tick(500);
  }
  const leave = (element, relatedTarget = document.body) =>
    fakeMouse(element, 'mouseout', 0, 0, {relatedTarget});
  const placeOf = (tip) => [tip.getElement().offsetLeft, tip.getElement().offsetTop];

  describe('goog.ui.Tooltip', () => {
    let tip;
    beforeEach(() => (tip = stage.own(new goog.ui.Tooltip(anchor, '<hint>'))));

    it('holds text or safe markup', () => {
      expect([tip.getText(), tip.getHtml()]).toEqual(['<hint>', '&lt;hint&gt;']);
      tip.setSafeHtml(goog.html.SafeHtml.create('i'));
      expect(tip.getHtml()).toBe('<i></i>');
    });

    it('waits, shows below the cursor, waits, and hides', () => {
      const {State} = goog.ui.Tooltip;
      tip.setShowDelayMs(50);
      tip.setHideDelayMs(20);
      fakeMouse(anchor.firstChild, 'mouseover', 120, 110);
      expect([tip.getState(), tip.getActiveElement()]).toEqual([State.WAITING_TO_SHOW, anchor]);
      tick(tip.getShowDelayMs());
      expect([tip.getState(), placeOf(tip)]).toEqual([State.SHOWING, [130, 120]]);
      expect(
        [135, 125].map((x) => tip.isCoordinateInTooltip(new goog.math.Coordinate(x, 125))),
      ).toEqual([true, false]);
      leave(anchor);
      expect(tip.getState()).toBe(State.WAITING_TO_HIDE);
      tick(20);
      expect(tip.getState()).toBe(State.INACTIVE);
    });

    it('shows at an anchor that has the focus', () => {
      anchor.focus();
      tick(500);
      expect(placeOf(tip)).toEqual([140, 120]);
      anchor.blur();
      tick(0);
      expect(tip.isVisible()).toBeFalse();
    });

    it('stays while the pointer is in it', () => {
      rest();
      leave(anchor, tip.getElement());
      rest(tip.getElement());
      expect(tip.isVisible()).toBeTrue();
      leave(tip.getElement());
      tick(0);
      expect(tip.isVisible()).toBeFalse();
    });

    it('can wait for the pointer to move, and lets anchors go', () => {
      tip.setRequireInteraction(true);
      rest();
      expect(tip.isVisible()).toBeFalse();
      fakeMouse(anchor, 'mousemove');
      rest();
      expect([tip.isVisible(), tip.getElements().getValues()]).toEqual([true, [anchor]]);
      tip.detach(anchor);
      expect(goog.events.hasListener(anchor)).toBeFalse();
    });

    it('keeps the tooltip that holds its anchor, and goes with it', () => {
      rest();
      const inner = tip.getElement().appendChild(document.createElement('i'));
      const child = stage.own(new goog.ui.Tooltip(inner, 'more'));
      rest(inner);
      expect([tip.isVisible(), child.isVisible(), tip.getChildTooltip() === child]).toEqual([
        true,
        true,
        true,
      ]);
      tip.setVisible(false);
      expect(child.isVisible()).toBeFalse();
    });

    difference(
      'plain-fault',
      'A `Tooltip` that shows for an anchor hides all the unrelated ones, not every other one',
      () => {
        const others = [0, 1].map(() => stage.own(new goog.ui.Tooltip()));
        others.forEach((other) => other.setVisible(true));
        tip.showForElement(anchor);
        return others.map((other) => other.isVisible());
      },
      {original: [false, true], ours: [false, false]},
    );

    difference(
      'accessibility',
      'A `Tooltip` has its role, and describes its anchor while it shows',
      () => {
        rest();
        const description = document.getElementById(anchor.getAttribute('aria-describedby'));
        tip.setVisible(false);
        return [description?.role, anchor.hasAttribute('aria-describedby')];
      },
      {original: [undefined, false], ours: ['tooltip', false]},
    );

    itPassesAxe('is accessible', () => rest());

    it('stays in the window at its bottom edge', () => {
      anchor.style.top = `${innerHeight - 20}px`;
      fakeMouse(anchor, 'mouseover', 120, innerHeight - 10);
      tick(500);
      expect(placeOf(tip)).toEqual([130, innerHeight - 30]);
      tip.setVisible(false);
      anchor.focus();
      tick(500);
      expect(placeOf(tip)).toEqual([140, innerHeight - 50]);
    });
  });

  describe('goog.ui.AdvancedTooltip', () => {
    let tip;
    beforeEach(() => (tip = stage.own(new goog.ui.AdvancedTooltip(anchor, 'hint'))));
    function isShownAfterMove(x, y) {
      fakeMouse(document.body, 'mousemove', x, y);
      tick(200);
      return tip.isVisible();
    }

    it('stays while the pointer is in its padding', () => {
      tip.setHotSpotPadding(new goog.math.Box(0, 20, 0, 0));
      tip.resetHotSpot();
      rest();
      expect([
        isShownAfterMove(225, 130),
        tip.isMouseInTooltip(),
        tip.getHotSpotPadding().right,
      ]).toEqual([true, true, 20]);
      expect(isShownAfterMove(235, 130)).toBeFalse();
    });

    it('can stay while the pointer comes nearer, until that arrives', () => {
      tip.setCursorTracking(true);
      tip.setCursorTrackingHideDelayMs(300);
      rest();
      expect([
        tip.getCursorTracking(),
        tip.getCursorTrackingHideDelayMs(),
        tip.getHideDelayMs(),
      ]).toEqual([true, 300, 300]);
      expect([400, 350, 300].map((x) => isShownAfterMove(x, 130))).toEqual([true, true, true]);
      rest(tip.getElement());
      expect([tip.getHideDelayMs(), isShownAfterMove(290, 130)]).toEqual([0, false]);
    });
  });

  describe('goog.ui.HoverCard', () => {
    let card, events;
    beforeEach(() => {
      card = stage.own(new goog.ui.HoverCard({'A': 'data-who'}));
      events = eventsOf(card, goog.ui.HoverCard.EventType);
    });

    it('finds its anchors, and listens on one only while it is about that one', () => {
      rest(anchor.firstChild);
      rest(anchor);
      expect([events, card.getAnchorElement()]).toEqual([
        ['trigger', 'beforeshow', 'show'],
        anchor,
      ]);
      card.setVisible(false);
      expect(goog.events.hasListener(anchor)).toBeFalse();
    });

    it('reports a trigger that comes to nothing', () => {
      fakeMouse(anchor, 'mouseover');
      leave(anchor);
      let heard;
      card.listenOnce('trigger', (event) => void (heard = event));
      card.triggerForElement(anchor, undefined, {id: 7});
      card.cancelTrigger();
      tick(500);
      expect(events).toEqual(['trigger', 'canceltrigger', 'trigger', 'canceltrigger']);
      expect([heard instanceof goog.ui.HoverCard.TriggerEvent, heard.anchor, heard.data]).toEqual([
        true,
        anchor,
        {id: 7},
      ]);
    });

    it('can ignore what is inside an anchor', () => {
      card.setMaxSearchSteps(0);
      rest(anchor.firstChild);
      expect(events).toEqual([]);
    });

    difference(
      'accessibility',
      'A `HoverCard` also shows for an anchor that the keyboard reaches',
      async () => {
        stage.element.tabIndex = -1;
        stage.element.focus();
        await press('Tab');
        tick(500);
        const whileFocused = card.isVisible();
        anchor.blur();
        tick(500);
        return [whileFocused, card.isVisible()];
      },
      {original: [false, false], ours: [true, false]},
    );

    it('cancels the trigger if that or the showing is vetoed', () => {
      for (const type of ['trigger', 'beforeshow']) {
        card.listenOnce(type, () => false);
        card.triggerForElement(anchor);
        tick(500);
      }
      expect([events.join(' '), goog.events.hasListener(anchor)]).toEqual([
        'trigger canceltrigger trigger beforeshow canceltrigger',
        false,
      ]);
    });
  });

  describe('goog.ui.Bubble', () => {
    function shown(message, prepare) {
      const bubble = stage.render(new goog.ui.Bubble(message));
      bubble.attach(anchor);
      prepare?.(bubble);
      bubble.setVisible(true);
      return bubble;
    }
    const part = (bubble, name) => bubble.getElementByClass(`goog-bubble-${name}`);
    beforeEach(() => (stage.element.style.height = '600px'));

    it('points at its anchor from where there is room, and closes', () => {
      const bubble = shown('<hi>');
      expect(bubble.getComputedAnchoredPosition(anchor).corner).toBe(
        goog.positioning.Corner.TOP_LEFT,
      );
      expect([
        placeOf(bubble),
        part(bubble, 'font').textContent,
        part(bubble, 'top-left-anchor').colSpan,
      ]).toEqual([[90, 120], '<hi>', 4]);
      part(bubble, 'close-button').click();
      expect([bubble.isVisible(), bubble.getElement().innerHTML]).toEqual([false, '']);
    });

    it('takes an element or safe markup, a point and a timeout', () => {
      expect(part(shown(goog.html.SafeHtml.create('i')), 'font').innerHTML).toBe('<i></i>');
      const message = document.createElement('b');
      const bubble = shown(message, (one) => {
        one.setPosition(new goog.positioning.AbsolutePosition(300, 300));
        one.setPinnedCorner(goog.positioning.Corner.BOTTOM_RIGHT);
        one.setAutoHide(false);
        one.setTimeout(100);
      });
      expect([message.isConnected, !!part(bubble, 'bottom-right-anchor')]).toEqual([true, true]);
      tick(100);
      expect(bubble.isVisible()).toBeFalse();
    });

    it('refuses what it cannot do', () => {
      const bubble = stage.own(new goog.ui.Bubble('a'));
      expect(() => bubble.setVisible(true)).toThrowError(/must render/);
      expect(() => bubble.setPosition(new goog.positioning.ClientPosition(0, 0))).toThrowError(
        /only supports/,
      );
      expect(() => stage.render(bubble).setVisible(true)).toThrowError(/corner type/);
    });

    difference(
      'plain-fault',
      'A `Bubble` that is shown again after a press outside gets its whole timeout',
      () => {
        const bubble = shown('a', (one) => one.setTimeout(300));
        tick(200);
        fakeMouse(document.body, 'mousedown');
        bubble.setVisible(true);
        tick(200);
        return bubble.isVisible();
      },
      {original: false, ours: true},
    );

    difference(
      'accessibility',
      'A `Bubble` can be closed by keyboard',
      async () => {
        const bubble = shown('a');
        part(bubble, 'close-button').focus();
        await press('Space');
        return bubble.isVisible();
      },
      {original: true, ours: false},
    );

    itPassesAxe('is accessible', () => shown('a'));
  });

  describe('goog.ui.IframeMask', () => {
    const frame = () => document.querySelector('iframe');

    it("covers an element between a target's events", () => {
      const mask = stage.own(new goog.ui.IframeMask());
      const target = new goog.events.EventTarget();
      mask.setOpacity(0.5);
      mask.setZIndex(7);
      mask.listenOnTarget(target, 'on', 'off', anchor);
      target.dispatchEvent('on');
      tick(0);
      expect(frame().style.cssText).toBe(
        'position: absolute; left: 100px; top: 100px; width: 50px; height: 20px; z-index: 7; opacity: 0.5; display: block;',
      );
      target.dispatchEvent('off');
      mask.removeHandlers();
      expect([frame().style.display, target.hasListener()]).toEqual(['none', false]);
      mask.dispose();
      expect(frame()).toBeNull();
    });

    it('can borrow its frame', () => {
      const pool = new goog.structs.Pool();
      pool.createObject = () => document.createElement('iframe');
      const mask = stage.own(new goog.ui.IframeMask(null, pool));
      mask.applyMask();
      expect(pool.getInUseCount()).toBe(1);
      mask.hideMask();
      expect(pool.getInUseCount()).toBe(0);
    });
  });
});
