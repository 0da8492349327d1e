goog.module('gallery.pages.dragging');

const DragListDirection = goog.require('goog.fx.DragListDirection');
const DragListGroup = goog.require('goog.fx.DragListGroup');
const Dragger = goog.require('goog.fx.Dragger');
const Rect = goog.require('goog.math.Rect');
const dom = goog.require('goog.dom');
const {say, section} = goog.require('gallery.page');

const listOf = (...names) =>
  dom.createDom(
    'ul',
    null,
    names.map((name) => dom.createDom('li', 'card draggable', name)),
  );

exports.show = () => {
  const card = dom.createDom('div', 'card draggable', 'Drag me');
  const arena = dom.createDom('div', 'arena', card);
  section('By mouse, finger or pen', arena);
  const dragger = new Dragger(card);
  dragger.listen(Dragger.EventType.START, () => {
    const width = arena.clientWidth - card.offsetWidth;
    dragger.setLimits(
      new Rect(0, 0, width, arena.clientHeight - card.offsetHeight),
    );
  });

  const lists = [listOf('Tent', 'Stove', 'Map'), listOf('Boots')];
  section('Within and between lists', dom.createDom('div', 'lists', lists));
  const group = new DragListGroup();
  for (const list of lists) group.addDragList(list, DragListDirection.DOWN);
  group.listen(DragListGroup.EventType.DRAGEND, ({currDragItem}) =>
    say(`Moved ${currDragItem.textContent}`),
  );
  group.enableKeyboard();
  group.init();
};
