import {usePage} from '../dom/page.js';
import {difference} from '../support/spec.js';

describe('goog.positioning', () => {
  const show = usePage();
  afterEach(() => scrollTo(0, 0));

  /** A 50 by 20 anchor and a 30 by 40 popup, in a 200 by 200 box at the page's corner. */
  function scene({box = '', anchor = 'left:60px;top:70px', popup = ''} = {}) {
    const parent =
      show(`<div style="position:absolute;left:0;top:0;width:200px;height:200px;${box}">
      <div style="position:absolute;width:50px;height:20px;${anchor}"></div>
      <div style="position:absolute;width:30px;height:40px;${popup}"></div>
      <div style="width:900px;height:3000px"></div></div>`);
    return [...parent.children].slice(0, 2);
  }
  const placeOf = ({style}) => [parseFloat(style.left), parseFloat(style.top)];
  const corner = (name) => goog.positioning.Corner[name];
  function gapBelow(anchor, popup) {
    goog.positioning.positionAtAnchor(anchor, corner('BOTTOM_LEFT'), popup, corner('TOP_LEFT'));
    const [above, below] = [anchor, popup].map((element) => element.getBoundingClientRect());
    return [below.left - above.left, below.top - above.bottom];
  }

  it('places a child of a positioned root element on a scrolled page', () => {
    const [anchor, popup] = scene();
    const root = document.documentElement;
    root.style.position = 'relative';
    root.appendChild(popup);
    scrollTo(0, 50);
    const gap = gapBelow(anchor, popup);
    popup.remove();
    root.style.position = '';
    expect(gap).toEqual([0, 0]);
  });

  it('flips corners', () => {
    const {flipCorner, flipCornerHorizontal, flipCornerVertical, Corner} = goog.positioning;
    expect(flipCornerHorizontal(Corner.TOP_START)).toBe(Corner.TOP_END);
    expect(flipCornerVertical(Corner.BOTTOM_CENTER)).toBe(Corner.TOP_CENTER);
    expect(flipCorner(Corner.TOP_RIGHT)).toBe(Corner.BOTTOM_LEFT);
  });

  it('takes start and end from the direction of the text', () => {
    const [anchor, popup] = scene({box: 'direction:rtl'});
    expect(goog.positioning.getEffectiveCorner(anchor, corner('TOP_END'))).toBe(corner('TOP_LEFT'));
    goog.positioning.positionAtAnchor(anchor, corner('BOTTOM_START'), popup, corner('TOP_START'));
    expect(placeOf(popup)).toEqual([80, 90]);
  });

  it('applies an offset inwards and a margin outwards', () => {
    const [anchor, popup] = scene();
    const [offset, margin] = [new goog.math.Coordinate(5, 2), new goog.math.Box(1, 2, 3, 4)];
    goog.positioning.positionAtAnchor(
      anchor,
      corner('BOTTOM_RIGHT'),
      popup,
      corner('TOP_LEFT'),
      offset,
      margin,
    );
    expect(placeOf(popup)).toEqual([109, 89]);
  });

  it('slides, shrinks or refuses a box that crosses an edge', () => {
    const {getPositionAtCoordinate, Overflow, OverflowStatus} = goog.positioning;
    const fit = (overflow) => {
      const [point, size] = [new goog.math.Coordinate(90, 80), new goog.math.Size(30, 40)];
      const viewport = new goog.math.Box(0, 100, 100, 0);
      const {rect, status} = getPositionAtCoordinate(point, size, 0, null, viewport, overflow);
      return [rect.left, rect.top, rect.width, rect.height, status];
    };
    expect(fit(Overflow.ADJUST_X)).toEqual([70, 80, 30, 40, OverflowStatus.ADJUSTED_X]);
    expect(fit(Overflow.RESIZE_HEIGHT)).toEqual([90, 80, 30, 20, OverflowStatus.HEIGHT_ADJUSTED]);
    expect(fit(Overflow.FAIL_Y)).toEqual([90, 80, 30, 40, OverflowStatus.FAILED_BOTTOM]);
  });

  it('leaves an element alone when it fails to place it', () => {
    const [, popup] = scene();
    const {positionAtCoordinate, Overflow, OverflowStatus} = goog.positioning;
    const status = positionAtCoordinate(
      new goog.math.Coordinate(),
      popup,
      0,
      null,
      null,
      Overflow.FAIL_X,
    );
    expect([status, popup.style.left]).toEqual([OverflowStatus.FAILED_OUTSIDE_VIEWPORT, '']);
  });

  it("counts from a scrolled parent's content", () => {
    const [, popup] = scene({box: 'left:10px;overflow:hidden'});
    popup.parentNode.scrollTo(25, 35);
    const {x, y} = goog.positioning.getOffsetParentPageOffset(popup);
    expect([x, y]).toEqual([-15, -35]);
  });

  difference(
    'plain-fault',
    "`goog.positioning` allows for the offset parent's border",
    () => gapBelow(...scene({box: 'border:10px solid'})),
    {original: [10, 10], ours: [0, 0]},
  );

  difference(
    'plain-fault',
    '`goog.positioning` places a fixed element correctly on a scrolled page',
    () => {
      const elements = scene({popup: 'position:fixed'});
      scrollTo(0, 50);
      return gapBelow(...elements);
    },
    {original: [0, 50], ours: [0, 0]},
  );

  difference(
    'plain-fault',
    '`goog.positioning` allows for the scroll of a right-to-left offset parent',
    () => {
      const elements = scene({box: 'direction:rtl;overflow:hidden'});
      elements[0].parentNode.scrollLeft = -20;
      return gapBelow(...elements);
    },
    {original: [40, 0], ours: [0, 0]},
  );

  describe('positions', () => {
    function placed(position, popup, ...rest) {
      position.reposition(popup, corner('TOP_LEFT'), ...rest);
      return placeOf(popup);
    }

    it('count from the parent, the root element or the window', () => {
      const [, popup] = scene({box: 'left:10px'});
      const {AbstractPosition, AbsolutePosition, ClientPosition, ViewportPosition} =
        goog.positioning;
      expect(placed(new AbstractPosition(), popup)).toEqual([NaN, NaN]);
      expect(placed(new ViewportPosition(30, 5), popup)).toEqual([20, 5]);
      scrollTo(0, 100);
      expect(placed(new goog.positioning.AbsolutePosition(30, 5), popup)).toEqual([30, 5]);
      expect(placed(new ClientPosition(new goog.math.Coordinate(30, 5)), popup)).toEqual([20, 105]);
      placed(new AbsolutePosition(0, 0), popup, null, new goog.math.Size(7, 8));
      expect([popup.offsetWidth, popup.offsetHeight]).toEqual([7, 8]);
    });

    it("turn away from the window's edge", () => {
      const [, popup] = scene();
      const right = document.documentElement.clientWidth;
      const position = new goog.positioning.ViewportClientPosition(right - 5, 10);
      expect(placed(position, popup)).toEqual([right - 35, 10]);
      popup.style.width = `${right}px`;
      position.setLastResortOverflow(goog.positioning.Overflow.ADJUST_X);
      expect(placed(position, popup)).toEqual([0, 10]);
    });

    difference(
      'plain-fault',
      '`ViewportClientPosition` allows for where the offset parent is',
      () =>
        placed(new goog.positioning.ViewportClientPosition(30, 5), scene({box: 'left:10px'})[1]),
      {original: [30, 5], ours: [20, 5]},
    );

    it('go to the other side of an anchor, if they avoid edges', () => {
      const [anchor, popup] = scene({box: 'overflow:hidden', anchor: 'left:60px;top:170px'});
      const at = [anchor, corner('BOTTOM_LEFT')];
      expect(placed(new goog.positioning.AnchoredPosition(...at), popup)).toEqual([60, 190]);
      expect(placed(new goog.positioning.AnchoredViewportPosition(...at), popup)).toEqual([
        60, 130,
      ]);
    });

    it('use the last resort where neither side has room', () => {
      const [anchor, popup] = scene();
      const position = new goog.positioning.AnchoredViewportPosition(anchor, corner('BOTTOM_LEFT'));
      position.setOverflowConstraint(new goog.math.Box(50, 200, 110, 0));
      expect(position.getOverflowConstraint().bottom).toBe(110);
      expect(placed(position, popup)).toEqual([60, 90]);
      position.setLastResortOverflow(goog.positioning.Overflow.ADJUST_Y);
      expect(placed(position, popup)).toEqual([60, 70]);
    });

    it('shorten a menu that may be resized', () => {
      const [anchor, popup] = scene({box: 'overflow:hidden', popup: 'height:150px'});
      const position = new goog.positioning.MenuAnchoredPosition(
        anchor,
        corner('BOTTOM_LEFT'),
        true,
        true,
      );
      expect([...placed(position, popup), popup.offsetHeight]).toEqual([60, 90, 110]);
    });
  });
});
