import fc from 'fast-check';
import {centerOf, compareWidgets} from '../support/widgets.js';
import {fakeMouse} from './pointers.js';

const MARKUP = `<style>p {margin: 0; width: 40px; height: 40px}
  section {position: absolute; top: 0; width: 130px; height: 200px}</style>
  <section style="left:0"><p>a</p><p>b</p><p>c</p></section>
  <section style="left:140px;display:flex;flex-wrap:wrap;align-content:start"><p>v</p><p>w</p><p>x</p><p>y</p></section>`;

const path = fc.array(fc.tuple(fc.nat(300), fc.nat(220)), {minLength: 1, maxLength: 4});

/** Drags an item along a path, and gives the page's text as it was before the release. */
function carry({stage}, index, points) {
  const item = stage.querySelectorAll('p')[index];
  const [x, y] = centerOf(item);
  fakeMouse(item, 'mousedown', x, y);
  fakeMouse(item, 'mousemove', x + 9, y);
  for (const point of points) fakeMouse(document.body, 'mousemove', ...point);
  const text = document.body.innerText;
  fakeMouse(document.body, 'mouseup');
  return text;
}

const COMMON = {markup: MARKUP, actions: {carry: [carry, fc.nat(6), path]}, runs: 6, steps: 15};

describe('dragging', () => {
  compareWidgets('a DragListGroup', {
    ...COMMON,
    create({lib, stage, watch}) {
      const group = watch(new lib.fx.DragListGroup());
      const {DOWN, RIGHT_2D} = lib.fx.DragListDirection;
      stage
        .querySelectorAll('section')
        .forEach((list, index) => group.addDragList(list, index ? RIGHT_2D : DOWN));
      group.init();
      return group;
    },
    calls: {setHysteresis: [fc.nat(20)]},
  });

  compareWidgets('a DragDropGroup', {
    ...COMMON,
    create({lib, stage, watch}) {
      const group = watch(new lib.fx.DragDropGroup());
      stage.querySelectorAll('p').forEach((item) => group.addItem(item));
      group.addTarget(group);
      group.init();
      return group;
    },
  });
});
