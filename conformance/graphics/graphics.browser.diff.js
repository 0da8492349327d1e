import fc from 'fast-check';
import {reachesAlike} from '../support/trace.js';
import {compareWidgets} from '../support/widgets.js';

const index = fc.noBias(fc.nat(999));
const between = (min, max) =>
  fc.noBias(fc.integer({min: min * 4, max: max * 4})).map((quarters) => quarters / 4);
const place = between(0, 60);
const size = between(1, 40);
const maybe = (arbitrary) => fc.option(arbitrary, {freq: 4});
const color = fc.constantFrom('red', '#0a5', 'rgba(0, 0, 255, 0.5)');
const stroke = maybe(
  fc.tuple(fc.constantFrom(1, 2.5, '3', '2px'), color, fc.constantFrom(undefined, 0.5)),
);
const solid = fc.tuple(color, fc.constantFrom(undefined, 0, 0.4));
const fill = maybe(fc.oneof(solid, fc.tuple(place, place, place, place, color, color)));
const outline = fc.array(
  fc.tuple(fc.constantFrom('moveTo', 'lineTo', 'curveTo', 'arcTo', 'close'), index),
  {maxLength: 6},
);
const font = fc.record({
  size: between(6, 20),
  family: fc.constant('serif'),
  bold: fc.boolean(),
  italic: fc.boolean(),
});

const strokeOf = (lib, args) => args && new lib.graphics.Stroke(...args);
const fillOf = (lib, args) =>
  args && new (args.length > 2 ? lib.graphics.LinearGradient : lib.graphics.SolidFill)(...args);
const fontOf = (lib, fields) => Object.assign(new lib.graphics.Font(), fields);
function pathOf(path, steps) {
  path.moveTo(30, 30);
  for (const [name, seed] of steps) {
    const numbers = [3, 7, 11, 13, 17, 19].map((factor) => (seed * factor) % 61);
    if (name === 'arcTo')
      path.arcTo(numbers[0] / 2 + 1, numbers[1] / 2 + 1, seed, (seed % 700) - 350.5);
    else path[name](...numbers);
  }
  return path;
}

const pick = (list, at) => list[at % list.length];

/** An action that draws with `method`, in some group. `argsOf` gives the arguments before the stroke. */
const drawing = (method, arbitraries, argsOf = (_lib, args) => args, paint = fill) => [
  ({lib, widget, shapes, groups}, at, pen, inside, ...args) =>
    void shapes.push(
      widget[method](
        ...argsOf(lib, args),
        strokeOf(lib, pen),
        fillOf(lib, inside),
        pick(groups, at),
      ),
    ),
  index,
  stroke,
  paint,
  ...arbitraries,
];

/** An action that calls `method` on some element of the scene's `list` that has it. */
const changing = (list, method, arbitraries, argsOf = (_lib, args) => args) => [
  (scene, at, ...args) =>
    void pick(
      scene[list].filter((one) => one?.[method]),
      at,
    )?.[method](...argsOf(scene.lib, args)),
  index,
  ...arbitraries,
];

const SHAPES = {
  rect: drawing('drawRect', [place, place, size, size]),
  ellipse: drawing('drawEllipse', [place, place, size, size]),
  circle: drawing('drawCircle', [place, place, size]),
  path: drawing('drawPath', [outline], (lib, [steps]) => [pathOf(new lib.graphics.Path(), steps)]),
  group: [({widget, groups}, at) => void groups.push(widget.createGroup(pick(groups, at))), index],
  remove: [
    ({widget, shapes}, at) => void (shapes.length && widget.removeElement(pick(shapes, at))),
    index,
  ],
  move: changing('shapes', 'setPosition', [place, place]),
  resize: changing('shapes', 'setSize', [size, size]),
  center: changing('shapes', 'setCenter', [place, place]),
  radius: changing('shapes', 'setRadius', [size, size]),
  reshape: changing('shapes', 'setPath', [outline], (lib, [steps]) => [
    pathOf(new lib.graphics.Path(), steps),
  ]),
  fill: changing('shapes', 'setFill', [fill], (lib, [args]) => [fillOf(lib, args)]),
  stroke: changing('shapes', 'setStroke', [stroke], (lib, [args]) => [strokeOf(lib, args)]),
  turn: changing('groups', 'setTransformation', [size, size, between(-180, 180), place, place]),
  shear: changing('shapes', 'setTransform', [between(-2, 2), between(-2, 2)], (lib, args) => [
    lib.graphics.AffineTransform.getShearInstance(...args),
  ]),
  empty: changing('groups', 'clear', []),
};

const TEXTS = {
  text: drawing(
    'drawTextOnLine',
    [
      fc.constantFrom('', 'a <b>'),
      fc.constantFrom(5, 30),
      place,
      fc.constantFrom(5, 50),
      place,
      fc.constantFrom('left', 'center', 'right'),
      font,
    ],
    (lib, args) => [...args.slice(0, -1), fontOf(lib, args.at(-1))],
    solid,
  ),
  box: drawing(
    'drawText',
    [place, place, size, size, fc.constantFrom('top', 'center', 'bottom'), font],
    (lib, [x, y, width, height, vAlign, fields]) => [
      'a',
      x,
      y,
      width,
      height,
      'left',
      vAlign,
      fontOf(lib, fields),
    ],
    solid,
  ),
  retext: changing('shapes', 'setText', [fc.constantFrom('', 'c&d')]),
};

const SURFACE = {
  'setCoordSize setSize': [fc.integer({min: 40, max: 90}), fc.integer({min: 40, max: 90})],
  'setCoordOrigin': [between(-9, 9), between(-9, 9)],
  'suspend resume getPixelScaleX': [],
};

function rendered(scene, widget) {
  Object.assign(scene, {shapes: [], groups: [undefined]});
  widget.render(scene.stage.firstChild ?? scene.stage);
  return widget;
}

function checksum(canvas) {
  const {data} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return new Int32Array(data.buffer).reduce((sum, pixel) => (Math.imul(sum, 31) + pixel) | 0, 0);
}

describe('goog.graphics', () => {
  compareWidgets('SvgGraphics', {
    create: (scene) => rendered(scene, new scene.lib.graphics.SvgGraphics(80, 60)),
    calls: {...SURFACE, clear: []},
    actions: {...SHAPES, ...TEXTS},
    ignore: ['setElementAttributes', 'getDef', 'addDef'],
  });

  // What the surface calls on itself is left out, since ours repaints less often.
  const canvasOf = (scene) => rendered(scene, new scene.lib.graphics.CanvasGraphics(80, 60));
  const REPAINTING =
    `redraw reset drawElement pushElementTransform popElementTransform getContext getPixelSize
    setElementFill setElementStroke getPixelScaleX getCoordSize getElement isInDocument`.split(
      /\s+/,
    );

  compareWidgets("CanvasGraphics's pixels", {
    create: canvasOf,
    calls: {...SURFACE, clear: []},
    actions: SHAPES,
    inspect: ({stage}) => [...stage.querySelectorAll('canvas')].map(checksum),
    ignore: REPAINTING,
    runs: 40,
    steps: 40,
  });

  compareWidgets("CanvasGraphics's text", {
    create: canvasOf,
    calls: {...SURFACE, clear: []},
    actions: TEXTS,
    ignore: REPAINTING,
    runs: 8,
  });

  const length = fc.oneof(size, fc.constantFrom('25%', '100%', '8px', '7'));
  const adding = (list, make, ...arbitraries) => [
    (scene, at, ...args) => {
      const made = scene.watch(
        make(scene.lib.graphics.ext, pick(scene.groups, at) ?? scene.widget, ...args),
      );
      scene.shapes.push(made);
      if (list) scene[list].push(made);
    },
    index,
    ...arbitraries,
  ];
  const setters = {
    'setLeft setCenter setRight setTop setMiddle setBottom setWidth setHeight': [
      length,
      fc.boolean(),
    ],
    'setMinWidth setMinHeight': [length],
    'setBounds': [length, length, length, length],
    'setRotation': [size],
    'reset': [],
  };
  compareWidgets('ext', {
    // Neither library's `dispose` removes the surface.
    markup: '<div></div>',
    create: (scene) => rendered(scene, new scene.lib.graphics.ext.Graphics(200, 100, 100, 100)),
    calls: {'setCoordSize setPixelSize': SURFACE['setCoordSize setSize']},
    actions: {
      group: adding('groups', (ext, group) => new ext.Group(group)),
      rectangle: adding('', (ext, group) => new ext.Rectangle(group)),
      ellipse: adding('', (ext, group) => new ext.Ellipse(group)),
      shape: adding(
        '',
        (ext, group, steps, stretch) =>
          new ext.Shape(group, pathOf(new ext.Path(), steps), stretch),
        outline,
        fc.boolean(),
      ),
      addAgain: [({shapes}, at) => pick(shapes, at)?.getParent().addChild(pick(shapes, at)), index],
      stroke: SHAPES.stroke,
      ...Object.fromEntries(
        Object.entries(setters).flatMap(([names, args]) =>
          names.split(' ').map((name) => [name, changing('shapes', name, args)]),
        ),
      ),
    },
    inspect: ({shapes}) =>
      shapes.map((one) =>
        'Left Center Right Top Middle Bottom MaxX MaxY'
          .split(' ')
          .map((name) => one[`get${name}`]()),
      ),
    runs: 10,
    steps: 40,
  });

  reachesAlike(
    'reaches the stubs of goog.dom, goog.style and goog.events',
    (lib) => {
      for (const Surface of [lib.graphics.SvgGraphics, lib.graphics.CanvasGraphics]) {
        const graphics = new Surface('50%', 60);
        graphics.render();
        graphics.setSize(20, 20);
        graphics.removeElement(graphics.drawRect(0, 0, 1, 1, null, null, graphics.createGroup()));
        graphics.clear();
        graphics.dispose();
      }
    },
    ['#drawRect > #draw', '#drawRect > #getPixelSize', '#drawRect > #reset'],
  );
});

describe('goog.ui', () => {
  const value = between(-20, 130);
  const title = fc.constantFrom('', 'a <b>');
  compareWidgets('Gauge', {
    create({lib, stage}) {
      const gauge = new lib.ui.Gauge(181, 140);
      gauge.setTheme(new lib.ui.GaugeTheme());
      gauge.render(stage);
      return gauge;
    },
    calls: {
      'setMinimum': [between(-20, 20)],
      'setMaximum': [between(50, 130)],
      'setTicks': [fc.nat(7), fc.nat(4)],
      'setTitleTop setTitleBottom': [title],
      'setMajorTickLabels': [maybe(fc.array(title, {maxLength: 8}))],
      'addBackgroundColor': [value, value, color],
      'redraw': [],
    },
    actions: {
      swing: [
        ({widget, stage}, to, text) => {
          widget.setValue(to, text);
          // The needle's outline half way, and at rest.
          return [200, 300]
            .map(
              (time) => (
                jasmine.clock().tick(time),
                stage.querySelector('g g path').getAttribute('d')
              ),
            )
            .join();
        },
        value,
        title,
      ],
      fonts: [
        ({lib, widget}, part, fields) => widget[`set${part}Font`](fields && fontOf(lib, fields)),
        fc.constantFrom('Title', 'Value'),
        maybe(font),
      ],
    },
    ignore: ['redraw'],
    runs: 8,
  });

  for (const kind of ['Css', 'Graphics'])
    compareWidgets(`${kind}RoundedPanel`, {
      markup: '<div></div>',
      create: ({lib}) => new lib.ui.BaseRoundedPanel(0, 0, ''),
      actions: {
        decorate: [
          ({lib, stage, watch}, hasContent, ...args) => {
            const content = hasContent ? '<p class="goog-roundedpanel-content"></p>' : '';
            stage.firstChild.insertAdjacentHTML(
              'beforeend',
              `<div style="width: 60px; height: 22px">${content}</div>`,
            );
            const Panel = kind === 'Css' ? lib.ui.CssRoundedPanel : lib.ui.GraphicsRoundedPanel;
            watch(new Panel(...args)).decorate(stage.firstChild.lastChild);
          },
          fc.boolean(),
          fc.nat(12),
          fc.nat(3),
          color,
          fc.option(color, {nil: undefined}),
          fc.nat(15),
        ],
      },
      runs: 5,
    });
});
