import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';
import {centerOf, drag, press, useStage} from '../support/widgets.js';
import {fakeMouse, fakeTouch} from './pointers.js';

const at = (left, top, more = '') =>
  `style="position:absolute;left:${left}px;top:${top}px;width:100px;height:100px;${more}"`;

describe('drag and drop', () => {
  const stage = useStage();
  const tick = useFakeClock();
  let from, to, source, target, log;

  beforeEach(() => {
    from = stage.add(`<div id="from" ${at(0, 0)}></div>`);
    to = stage.add(`<div ${at(200, 0)}></div>`);
    source = stage.own(new goog.fx.DragDrop('from', {name: 'mine'}));
    target = stage.own(new goog.fx.DragDropGroup());
    target.addItem(to);
    source.addTarget(target);
    log = [];
    for (const one of [source, target]) {
      goog.events.listen(one, Object.values(goog.fx.AbstractDragDrop.EventType), (event) => {
        log.push(Object.assign(event, {label: `${one === target ? 'target ' : ''}${event.type}`}));
      });
    }
  });

  const labels = () =>
    log
      .map(({label}) => label)
      .filter((label) => label !== 'drag')
      .join();
  function pickUp() {
    source.init();
    fakeMouse(from, 'mousedown', 50, 50);
    fakeMouse(from, 'mousemove', 56, 50);
  }
  const moveTo = (x, y) => fakeMouse(document.body, 'mousemove', x, y);
  const letGo = () => fakeMouse(document.body, 'mouseup', 250, 50);
  const DROPPED = 'dragstart,dragover,target dragover,target drop,dragend';

  difference(
    'accessibility',
    'After `enableKeyboard()`, the keys carry an item of `DragDrop` or `DragDropGroup` from target to target',
    async () => {
      target.addItem(stage.add(`<div id="far" ${at(200, 3000)}></div>`));
      source.enableKeyboard?.();
      source.init();
      from.focus();
      await press('Space', 'ArrowRight', 'Escape', 'Enter', 'ArrowRight', 'ArrowDown', 'Enter');
      const drops = log.filter(({type}) => type === 'drop');
      const seen = [
        drops.map(({dropTargetElement}) => dropTargetElement.id),
        document.activeElement.id,
        !!source.getDragger(),
      ];
      scrollTo(0, 0);
      return seen;
    },
    {original: [[], '', false], ours: [['far'], 'from', false]},
  );

  it('carries a copy to a target', () => {
    source.setDragClass('copy');
    pickUp();
    moveTo(250, 50);
    const copy = source.getDragger().target;
    expect([copy.className, copy.offsetLeft]).toEqual(['copy', 194]);
    letGo();
    const drop = log.at(-2);
    expect([labels(), copy.isConnected, drop instanceof goog.fx.DragDropEvent]).toEqual([
      DROPPED,
      false,
      true,
    ]);
    expect([drop.dragSourceItem.getData(), drop.dropTargetElement, drop.viewportX]).toEqual([
      {name: 'mine'},
      to,
      250,
    ]);
  });

  for (const device of ['mouse', 'pen']) {
    it(`works by ${device}`, async () => {
      source.init();
      await drag(device, from, [200, 0], {steps: 5});
      expect(labels()).toBe(DROPPED);
    });
  }

  difference(
    'accessibility',
    '`DragDrop` and `DragDropGroup` work by touch',
    async () => {
      source.init();
      await drag('touch', from, [200, 0], {steps: 5});
      return labels();
    },
    {original: '', ours: DROPPED},
  );

  it('leaves a click alone, and obeys a veto', () => {
    source.init();
    fakeMouse(from, 'mousedown', 50, 50);
    fakeMouse(from, 'mousemove', 53, 52);
    letGo();
    expect(labels()).toBe('');
    source.listen('dragstart', () => false);
    pickUp();
    expect([labels(), document.body.childElementCount]).toEqual(['dragstart', 1]);
  });

  it('can be handed a press, and keeps the copy of an element with a margin on it', () => {
    from.style.margin = '10px';
    const item = new goog.fx.DragDropItem(from);
    item.setParent(source);
    source.setScrollTarget(window);
    source.maybeStartDrag(new goog.events.BrowserEvent(new MouseEvent('mousedown')), item);
    fakeMouse(from, 'mousemove', 50, 50);
    moveTo(55, 50);
    expect(centerOf(source.getDragger().target)).toEqual([65, 60]);
    letGo();
  });

  it('marks items while they belong to it', () => {
    source.setSourceClass('source');
    target.setTargetClass('target');
    [source, target].forEach((one) => one.init());
    target.addDragDropItem(new goog.fx.DragDropItem(from));
    target.setSelection([]);
    expect([from.className, to.className]).toEqual(['source target', 'target']);
    target.removeItem(to);
    source.removeItems();
    expect([from.className, to.className, goog.events.hasListener(from)]).toEqual([
      'target',
      '',
      false,
    ]);
    expect(() => target.addItem('nothing')).toThrowError('Invalid argument');
    expect(() => source.addItem(to)).toThrowError(/unimplemented abstract/);
    expect([0, 1].map((x) => source.isInside(x, 0, new goog.math.Box(0, 1, 1, 0)))).toEqual([
      true,
      false,
    ]);
  });

  it('tells the parts of a target apart', () => {
    source.setSubtargetFunction((_item, box, _x, y) =>
      y < (box.top + box.bottom) / 2 ? 'upper' : 'lower',
    );
    pickUp();
    [10, 90].forEach((y) => moveTo(250, y));
    letGo();
    expect(
      log.filter(({label}) => label === 'target dragover').map(({subtarget}) => subtarget),
    ).toEqual(['upper', 'lower']);
  });

  it('can lose a target on the way', () => {
    pickUp();
    moveTo(250, 50);
    source.removeTarget(target);
    letGo();
    expect(labels()).toBe('dragstart,dragover,target dragover,dragend');
  });

  function inScroller() {
    const container = stage.add(
      `<div ${at(0, 200, 'overflow:hidden')}><p style="height:900px"></p></div>`,
    );
    container.append(to);
    Object.assign(to.style, {left: '0', top: '150px'});
    source.addScrollableContainer(container);
    return container;
  }
  function scroll(container, top) {
    container.scrollTop = top;
    container.dispatchEvent(new Event('scroll'));
  }

  it('follows targets in a container that scrolls', () => {
    const container = inScroller();
    pickUp();
    [370, 270].forEach((y) => moveTo(50, y));
    expect(labels()).toBe('dragstart');
    scroll(container, 100);
    expect(labels()).toBe('dragstart,dragover,target dragover');
    source.removeAllScrollableContainers();
    letGo();
  });

  difference(
    'plain-fault',
    'Nothing is dropped on the part of a target that a scrollable container hides',
    () => {
      inScroller().scrollTop = 100;
      pickUp();
      [270, 330].forEach((y) => moveTo(50, y));
      letGo();
      return labels().includes('drop');
    },
    {original: true, ours: false},
  );

  difference(
    'plain-fault',
    'Disposing of a source during its drag removes the copy',
    () => {
      pickUp();
      const dragger = source.getDragger();
      const copy = dragger.target;
      source.dispose();
      dragger.dispose();
      return copy.isConnected;
    },
    {original: true, ours: false},
  );

  describe('goog.fx.DragScrollSupport', () => {
    let box, support;
    beforeEach(() => {
      box = stage.add(
        `<div ${at(100, 200, 'overflow:hidden')}><p style="width:900px;height:900px"></p></div>`,
      );
      support = stage.own(new goog.fx.DragScrollSupport(box, goog.fx.DragScrollSupport.MARGIN));
    });
    function scrolledAfter(x, y) {
      moveTo(x, y);
      tick(100);
      return [box.scrollLeft, box.scrollTop];
    }

    it('scrolls while the pointer is near an edge, or past it', () => {
      expect([scrolledAfter(150, 270), scrolledAfter(190, 400), scrolledAfter(150, 210)]).toEqual([
        [0, 0],
        [16, 16],
        [16, 0],
      ]);
    });

    it('can keep to the container, and to one axis', () => {
      support.setConstrainScroll(true);
      support.setHorizontalScrolling(false);
      expect([scrolledAfter(190, 400), scrolledAfter(190, 290)]).toEqual([
        [0, 0],
        [0, 16],
      ]);
    });

    difference(
      'accessibility',
      '`DragScrollSupport` follows a drag by touch, until the finger lifts',
      () => {
        stage.own(new goog.fx.Dragger(from));
        fakeTouch(from, 'touchstart', 50, 50);
        fakeTouch(from, 'touchmove', 150, 290);
        tick(100);
        fakeTouch(from, 'touchend', 150, 290);
        tick(100);
        return box.scrollTop;
      },
      {original: 0, ours: 16},
    );

    it("scrolls the page near the window's edge, however long the page is", () => {
      stage.element.style.height = '3000px';
      stage.own(new goog.fx.DragScrollSupport(document.documentElement, 32));
      const pageAfter = (y) => (scrolledAfter(300, y), scrollY);
      expect([innerHeight - 10, innerHeight - 40, innerHeight - 10].map(pageAfter)).toEqual([
        16, 16, 32,
      ]);
    });
  });
});
