import fc from 'fast-check';
import {fakeMouse} from '../fx/pointers.js';
import {compareWidgets} from '../support/widgets.js';

const MARKUP = `<style>.goog-tooltip {width: 80px; height: 30px} b {margin: 40px; display: inline-block}</style>
  <b title="one"><i>one</i></b><b title="two">two</b><p>neither</p>`;
const flag = fc.boolean();
const place = fc.nat(4);

const targetOf = (at) =>
  [...document.querySelectorAll('b, i, p, .goog-tooltip'), document.body][at];

/** Takes a made-up pointer to an element, with the events that a real one would send. */
function moveTo(scene, at) {
  const [from, to] = [scene.over ?? document.body, (scene.over = targetOf(at))];
  const {x, y} = to.getBoundingClientRect();
  if (from !== to) {
    fakeMouse(from, 'mouseout', x + 2, y + 2, {relatedTarget: to});
    fakeMouse(to, 'mouseover', x + 2, y + 2, {relatedTarget: from});
  }
  fakeMouse(to, 'mousemove', x + 2, y + 2);
}

const COMMON = {
  markup: MARKUP,
  calls: {
    'setVisible setRequireInteraction': [flag],
    'setHideDelayMs setShowDelayMs': [fc.constantFrom(0, 150)],
  },
  actions: {
    move: [moveTo, place],
    moveAndRest: [(scene, at) => (moveTo(scene, at), jasmine.clock().tick(500)), place],
    moveBriefly: [(scene, at) => (moveTo(scene, at), jasmine.clock().tick(100)), place],
  },
  inspect: ({widget}) => widget.getState(),
  mayAdd: ['id'],
  runs: 10,
};

function attached(tip) {
  document.querySelectorAll('b').forEach((anchor) => tip.attach(anchor));
  return tip;
}

describe('tooltips', () => {
  compareWidgets('a Tooltip', {
    ...COMMON,
    create: ({lib, watch}) => attached(watch(new lib.ui.Tooltip(null, 'hint'))),
    input: {targets: 'b, i, p, .goog-tooltip', steps: 15},
  });

  compareWidgets('an AdvancedTooltip', {
    ...COMMON,
    calls: {...COMMON.calls, setCursorTracking: [flag]},
    create: ({lib, watch}) => attached(watch(new lib.ui.AdvancedTooltip(null, 'hint'))),
  });

  compareWidgets('a HoverCard', {
    ...COMMON,
    create: ({lib}) => new lib.ui.HoverCard({'B': 'title'}),
  });

  compareWidgets('a Bubble', {
    markup: MARKUP,
    create({lib, stage, watch}) {
      const bubble = watch(new lib.ui.Bubble('<text>'));
      bubble.render(stage);
      bubble.attach(targetOf(0));
      return bubble;
    },
    calls: {
      setVisible: [flag],
      setTimeout: [fc.constant(50)],
      setPinnedCorner: [fc.constantFrom(0, 1, 4, 5)],
    },
    actions: {attach: [({widget}, at) => widget.attach(targetOf(at)), fc.nat(3)]},
    mayAdd: ['tabindex'],
    runs: 5,
  });
});
