import {difference, itRestored, throws} from '../support/spec.js';
import {centerOf, DEVICES, drag, eventsOf, press, useStage} from '../support/widgets.js';
import {fakeMouse, fakeTouch} from './pointers.js';

describe('goog.fx.DragListGroup', () => {
  const stage = useStage();
  let group, lists;

  beforeEach(() => {
    stage.add(
      '<style>p {margin: 0; width: 100px; height: 40px} section {position: absolute; top: 0; width: 100px; height: 200px}</style>',
    );
    lists = ['abc', 'xy'].map((names, index) =>
      stage.add(
        `<section style="left:${index * 200}px">${[...names].map((name) => `<p id="${name}"><b>${name}</b></p>`).join('')}</section>`,
      ),
    );
    group = stage.own(new goog.fx.DragListGroup());
  });

  const item = (id) => document.getElementById(id);
  const order = () => lists.map((list) => list.textContent).join();
  function start(...permissions) {
    lists.forEach((list, index) =>
      group.addDragList(list, goog.fx.DragListDirection.DOWN, false, 'over', permissions[index]),
    );
    group.init();
  }
  function carry(element, ...points) {
    fakeMouse(element, 'mousedown', ...centerOf(element));
    for (const point of points) fakeMouse(document.body, 'mousemove', ...point);
  }
  function drop(element, ...points) {
    carry(element, ...points);
    fakeMouse(document.body, 'mouseup');
    return order();
  }

  for (const device of DEVICES) {
    it(`moves an item to another list by ${device}`, async () => {
      start();
      await drag(device, item('a'), [200, 40], {steps: 3});
      expect([order(), document.body.childElementCount]).toEqual(['bc,xay', 1]);
    });
  }

  it('reorders a list, and reports each step', () => {
    start();
    const events = eventsOf(group, goog.fx.DragListGroup.EventType);
    let move;
    group.listen('dragmove', (event) => void (move = event));
    expect(drop(item('a'), [50, 60])).toBe('bac,xy');
    const {DRAGGERCREATED, DRAGGERREMOVED} = goog.fx.DragListGroup.EventType;
    expect(events.join()).toBe(
      `${DRAGGERCREATED},beforedragstart,dragstart,beforedragmove,dragmove,beforedragend,${DRAGGERREMOVED},dragend`,
    );
    expect([
      move instanceof goog.fx.DragListGroupEvent,
      move.hoverList,
      move.hoverNextItem.id,
    ]).toEqual([true, lists[0], 'c']);
  });

  it('moves nothing when it is told of a hovered item between drags', () => {
    start();
    group.updateCurrHoverItem(item('b'));
    expect(order()).toBe('abc,xy');
  });

  it('sends an item that is let go outside home, or leaves it in its last place', () => {
    start();
    expect(drop(item('a'), [250, 20], [500, 20])).toBe('abc,xy');
    group.setIsCurrDragItemAlwaysDisplayed();
    expect(drop(item('a'), [250, 20], [500, 20])).toBe('bc,axy');
  });

  it('keeps to permissions and vetoes', () => {
    const {ONLY_DRAG_OUT, ONLY_DROP} = goog.fx.DragListPermission;
    start(ONLY_DRAG_OUT, ONLY_DROP);
    expect([
      drop(item('a'), [50, 150]),
      drop(item('x'), [250, 150]),
      drop(item('a'), [250, 150]),
    ]).toEqual(['abc,xy', 'abc,xy', 'bc,xya']);
    group.listen('beforedragstart', () => false);
    expect([drop(item('b'), [250, 150]), group.isDragging()]).toEqual(['bc,xya', false]);
  });

  it('marks what is hovered and dragged, and can have handles', () => {
    group.setFunctionToGetHandleForDragItem((one) => one.firstChild);
    group.setDragItemHoverClass('near');
    group.setDragItemHandleHoverClass('grip');
    group.setCurrDragItemClass('gap');
    group.setDraggerElClass('copy lifted');
    start();
    const [a, handle] = [item('a'), item('a').firstChild];
    expect(drop(a, [50, 150])).toBe('abc,xy');
    fakeMouse(handle, 'mouseover');
    carry(handle, [5, 20]);
    expect([a, handle, lists[0], document.body.lastChild].map((one) => one.className)).toEqual([
      'near gap',
      'grip',
      'over',
      'near copy lifted',
    ]);
  });

  it('can wait for some movement, and move the item only at the end', () => {
    group.setHysteresis(10);
    group.setNoUpdateWhileDragging();
    group.overrideCorrectDraggedElementInitialPos(false);
    start();
    group.addItemToDragList(
      lists[0],
      Object.assign(document.createElement('p'), {id: 'n', textContent: 'n'}),
      1,
    );
    carry(item('n'), [50, 65]);
    expect([group.getHysteresis(), item('n').style.visibility]).toEqual([10, '']);
    group.recacheListAndItemBounds();
    fakeMouse(document.body, 'mousemove', 50, 10);
    expect(order()).toBe('anbc,xy');
    fakeMouse(document.body, 'mouseup');
    expect(order()).toBe('nabc,xy');
  });

  difference(
    'plain-fault',
    'A list of a `DragListGroup` loses its hover class when the drag goes straight to another',
    () => (start(), carry(item('a'), [50, 60], [250, 60]), lists[0].className),
    {original: 'over', ours: ''},
  );

  difference(
    'plain-fault',
    'In a wrapping `DragListGroup` whose rows do not line up, an item goes where it is dropped',
    () => {
      Object.assign(lists[0].style, {
        display: 'flex',
        flexWrap: 'wrap',
        alignContent: 'start',
        width: '180px',
      });
      lists[0].append(item('x'), item('y'));
      Object.entries({a: 90, b: 90, c: 30, x: 120, y: 60}).forEach(
        ([id, width]) => (item(id).style.width = `${width}px`),
      );
      group.addDragList(lists[0], goog.fx.DragListDirection.RIGHT_2D);
      group.init();
      return drop(item('y'), [50, 60]);
    },
    {original: 'abcxy,', ours: 'abcyx,'},
  );

  difference(
    'plain-fault',
    'After `setNoUpdateWhileDragging`, an item that is let go over another list stays, with no error',
    () => {
      group.setNoUpdateWhileDragging();
      start();
      let dragger;
      group.listen('dragstart', (event) => void (dragger = event.dragger));
      carry(item('a'), [250, 20]);
      dragger.endDrag(new goog.events.BrowserEvent());
      return order();
    },
    {original: throws(DOMException), ours: 'abc,xy'},
  );

  difference(
    'accessibility',
    'A second finger on a `DragListGroup` starts no second drag',
    () => {
      start();
      const events = eventsOf(group, ['dragstart']);
      fakeTouch(item('a'), 'touchstart', 5, 5, 1);
      fakeTouch(item('x'), 'touchstart', 205, 5, 2);
      const count = events.length;
      // The original's first dragger is now out of reach, and would throw at the next release.
      goog.events.removeAll(document);
      goog.events.removeAll(window);
      return count;
    },
    {original: 2, ours: 1},
  );

  async function byKeys(id, ...keys) {
    item(id).focus();
    await press('Space', ...keys);
    return order();
  }

  difference(
    'accessibility',
    'After `enableKeyboard()`, the keys move the items of a `DragListGroup`',
    async () => {
      group.enableKeyboard?.();
      group.setHysteresis(5);
      start();
      return [
        await byKeys('a', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter'),
        await byKeys('c', 'ArrowRight', 'Space'),
        await byKeys('c', 'ArrowUp', 'ArrowLeft', 'Escape'),
        document.activeElement.id,
        group.isDragging(),
      ];
    },
    {
      original: ['abc,xy', 'abc,xy', 'abc,xy', '', false],
      ours: ['bca,xy', 'ba,xcy', 'ba,xcy', 'c', false],
    },
  );

  itRestored('holds the keys to the permissions and vetoes of a pointer', async () => {
    const {DRAG_OUT_AND_DROP, ONLY_DRAG_OUT} = goog.fx.DragListPermission;
    group.enableKeyboard();
    start(DRAG_OUT_AND_DROP, ONLY_DRAG_OUT);
    group.listen('beforedragmove', ({hoverNextItem}) => hoverNextItem?.id !== 'c');
    expect(await byKeys('a', 'ArrowRight', 'ArrowDown', 'Space')).toBe('abc,xy');
    expect(await byKeys('y', 'ArrowUp', 'Space')).toBe('abc,xy');
    expect(await byKeys('x', 'ArrowLeft', 'Space')).toBe('xabc,y');
  });

  itRestored(
    'lets the keys take an item that moves only at the end to the last place',
    async () => {
      group.enableKeyboard();
      group.setNoUpdateWhileDragging();
      start();
      expect(await byKeys('b', 'ArrowDown', 'ArrowRight')).toBe('abc,xy');
      await press('Space');
      expect(order()).toBe('acb,xy');
    },
  );

  for (const [direction, width, point, expected] of [
    ['LEFT', 500, [320, 20], 'bacxy,'],
    ['LEFT_2D', 200, [50, 60], 'bcxay,'],
  ]) {
    it(`orders a list that grows ${direction}`, () => {
      lists[0].append(...lists[1].children);
      lists[0].style.cssText = `display: flex; flex-flow: row-reverse wrap; align-content: start; width: ${width}px`;
      group.addDragList(lists[0], goog.fx.DragListDirection[direction]);
      group.init();
      expect(drop(item('a'), point)).toBe(expected);
    });
  }

  it('lets a listener refuse a move, or the end', () => {
    const {BEFOREDRAGMOVE, BEFOREDRAGEND, DRAGMOVE, DRAGEND} = goog.fx.DragListGroup.EventType;
    const events = eventsOf(group, [DRAGMOVE, DRAGEND]);
    for (const type of [BEFOREDRAGMOVE, BEFOREDRAGEND]) group.listen(type, () => false);
    start();
    expect([drop(item('a'), [250, 60]), events, item('a').style.visibility]).toEqual([
      'abc,xy',
      [],
      'hidden',
    ]);
  });

  it('brings a copy that is narrower than its item under the pointer', () => {
    stage.add('<style>p.copy {width: 20px}</style>');
    group.setDraggerElClass('copy');
    group.setHysteresis(2);
    start();
    fakeMouse(item('a'), 'mousedown', 70, 20);
    fakeMouse(document.body, 'mousemove', 75, 20);
    expect(document.querySelector('.copy').style.left).toBe('65px');
  });
});
