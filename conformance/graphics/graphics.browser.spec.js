import {difference, itWithAsserts, throws} from '../support/spec.js';
import {withUserAgent} from '../support/user-agent.js';
import {click, itPassesAxe, useStage} from '../support/widgets.js';

const {
  AffineTransform,
  CanvasGraphics,
  Font,
  LinearGradient,
  Path,
  SolidFill,
  Stroke,
  SvgGraphics,
} = goog.graphics;

const RED = new SolidFill('red');
const FONT = new Font(10, 'serif');
const picture = (color) =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"><rect width="1" height="1" fill="${color}"/></svg>`;
const triangle = (Kind = Path) => new Kind().moveTo(0, 0).lineTo(20, 0, 0, 20).close();
const attributes = (shape, names) =>
  names
    .split(' ')
    .map((name) => shape.getElement().getAttribute(name))
    .join(' ');
const pair = ({width, height}) => [width, height];

describe('goog.graphics', () => {
  const stage = useStage();

  it('makes an SVG surface that is ready to draw on', () => {
    for (const create of [goog.graphics.createGraphics, goog.graphics.createSimpleGraphics]) {
      const graphics = stage.own(create(200, 100, 20, 20));
      expect(graphics).toBeInstanceOf(SvgGraphics);
      expect([
        graphics.getPixelScaleX(),
        graphics.getPixelScaleY(),
        ...pair(graphics.getSize()),
      ]).toEqual([10, 5, 200, 100]);
      expect(graphics.getCanvasElement().getGraphics()).toBe(graphics);
    }
    expect(goog.graphics.isBrowserSupported()).toBeTrue();
  });

  it('leaves the drawing to subclasses', () => {
    const {
      AbstractGraphics,
      EllipseElement,
      Fill,
      GroupElement,
      ImageElement,
      PathElement,
      RectElement,
      TextElement,
    } = goog.graphics;
    const bare = stage.own(new AbstractGraphics(10, 20));
    bare.suspend();
    bare.resume();
    bare.setCoordSize(1, 2);
    expect([pair(bare.getCoordSize()), bare.isDomClonable(), bare.createPath().isEmpty()]).toEqual([
      [1, 2],
      false,
      true,
    ]);
    const surface = stage.own(new CanvasGraphics(1, 1));
    const shape = (Kind) => new Kind(null, surface, null, null);
    for (const [owner, names] of [
      [
        bare,
        `setCoordOrigin setSize clear setElementFill setElementStroke setElementTransform
        setElementAffineTransform drawEllipse drawRect drawPath drawTextOnLine createGroup getTextWidth`,
      ],
      [new Fill(), 'getColor1 getColor2'],
      [shape(EllipseElement), 'setCenter setRadius'],
      [shape(GroupElement), 'clear setSize'],
      [shape(ImageElement), 'setPosition setSize setSource'],
      [shape(PathElement), 'setPath'],
      [shape(RectElement), 'setPosition setSize'],
      [shape(TextElement), 'setText'],
    ])
      for (const name of names.split(/\s+/))
        expect(() => owner[name]()).toThrowError(/unimplemented/);
  });

  for (const Surface of [SvgGraphics, CanvasGraphics]) {
    it(`learns a size in percent from the page, and says so (${Surface === SvgGraphics ? 'SVG' : 'canvas'})`, () => {
      const graphics = stage.own(new Surface('50%', '100%', 10, 10));
      const sizes = [graphics.getPixelSize(), graphics.getPixelScaleX()];
      graphics.listen('resize', () => sizes.push(pair(graphics.getPixelSize())));
      graphics.render(stage.add('<div style="width: 200px; height: 40px"></div>'));
      graphics.setSize(30, 20);
      expect([...sizes, pair(graphics.getPixelSize())]).toEqual([null, 0, [100, 40], [30, 20]]);
    });
  }

  describe('.SvgGraphics', () => {
    let graphics;
    beforeEach(() => (graphics = stage.render(new SvgGraphics(200, 100))));

    it('draws shapes as elements, and changes them', () => {
      const ellipse = graphics.drawCircle(1, 2, 3, new Stroke(4, 'blue', 0.5), RED);
      expect(
        attributes(ellipse, 'cx cy rx ry stroke stroke-width stroke-opacity fill fill-opacity'),
      ).toBe('1 2 3 3 blue 4 0.5 red 1');
      ellipse.setCenter(5, 6);
      ellipse.setRadius(7, 8);
      ellipse.setFill(null);
      ellipse.setStroke(null);
      expect([
        attributes(ellipse, 'cx cy rx ry stroke fill'),
        ellipse.getFill(),
        ellipse.getStroke(),
      ]).toEqual(['5 6 7 8 none none', null, null]);
      for (const box of [
        graphics.drawRect(0, 0, 1, 1, null, RED),
        graphics.drawImage(0, 0, 1, 1, picture('red')),
      ]) {
        box.setPosition(1, 2);
        box.setSize(3, 4);
        expect(attributes(box, 'x y width height')).toBe('1 2 3 4');
      }
      const path = graphics.drawPath(triangle(), null, RED);
      expect(attributes(path, 'd')).toBe('M 0 0 L 20 0 0 20 Z');
      path.setPath(new Path().moveTo(5, 0).arcTo(5, 5, 0, 360));
      expect(attributes(path, 'd')).toMatch(/^M 5 0 A 5 5 0 1 1 5 /);
      expect(graphics.isDomClonable()).toBeTrue();
    });

    it('draws text as text, along a line or in a box', () => {
      const text = graphics.drawTextOnLine('a', 10, 10, 10, 50, 'center', FONT, null, RED);
      text.setText('<b>');
      expect([attributes(text, 'x y text-anchor transform'), text.getElement().innerHTML]).toEqual([
        '30 14 middle rotate(90 10 10)',
        '&lt;b&gt;',
      ]);
      const boxed = (vAlign) =>
        attributes(graphics.drawText('a', 0, 0, 50, 40, 'right', vAlign, FONT, null, RED), 'x y');
      expect(['top', 'center', 'bottom'].map(boxed)).toEqual(['50 9', '50 24', '50 39']);
      expect(() => graphics.getTextWidth('a', FONT)).toThrowError('unimplemented method');
    });

    it('groups, transforms and removes', () => {
      const group = graphics.createGroup();
      const [first] = [1, 2].map((x) => graphics.drawRect(x, 0, 1, 1, null, RED, group));
      group.setSize(5, '6%');
      group.setTransformation(1, 2, 0, 3, 4);
      expect([attributes(group, 'width height transform'), String(group.getTransform())]).toEqual([
        '5 6% translate(1,2) rotate(0 3 4)',
        'matrix(1,0,0,1,1,2)',
      ]);
      group.setTransform(AffineTransform.getScaleInstance(2, 3));
      expect(attributes(group, 'transform')).toBe('matrix(2,0,0,3,0,0)');
      const remaining = () => stage.element.querySelectorAll('g *').length;
      expect(
        [() => graphics.removeElement(first), () => group.clear(), () => graphics.clear()].map(
          (step) => (step(), remaining()),
        ),
      ).toEqual([2, 1, 0]);
    });

    it('scales and pans by its view box, and keeps a stroke in pixels as wide', () => {
      const line = graphics.drawPath(triangle(), new Stroke('4px', 'red'), null);
      graphics.setCoordSize(100, 50);
      graphics.setCoordOrigin(1, 2);
      line.reapplyStroke();
      expect([
        attributes(graphics, 'viewBox'),
        attributes(line, 'stroke-width'),
        graphics.getCoordOrigin().y,
      ]).toEqual(['1 2 100 50', '2', 2]);
    });

    it("puts a shape's listeners on its element", async () => {
      const shape = graphics.drawRect(0, 0, 50, 50, null, RED);
      const [kept, dropped] = [jasmine.createSpy(), jasmine.createSpy()];
      goog.events.listen(shape, 'click', kept);
      shape.addEventListener('click', dropped);
      shape.removeEventListener('click', dropped);
      await click(shape.getElement());
      expect([kept.calls.count(), dropped.calls.count()]).toEqual([1, 0]);
      shape.dispose();
      expect(goog.events.hasListener(shape.getElement())).toBeFalse();
    });

    it('defines each gradient and each key once', () => {
      const draw = () =>
        graphics.drawRect(0, 0, 1, 1, null, new LinearGradient(1, 2, 3, 4, 'red', 'blue'));
      const [fill, again] = [draw(), draw()].map((shape) => attributes(shape, 'fill'));
      const gradient = stage.element.querySelector(`defs > ${fill.slice(4, -1)}`);
      expect([again, [...gradient.children].map(({style}) => style.stopColor)]).toEqual([
        fill,
        ['red', 'blue'],
      ]);
      const id = graphics.addDef('key', gradient.cloneNode());
      expect([graphics.addDef('key', gradient.cloneNode()), graphics.getDef('key')]).toEqual([
        id,
        id,
      ]);
      graphics.removeDef('key');
      expect([graphics.getDef('key'), document.getElementById(id)]).toEqual([null, null]);
    });

    difference(
      'user-keys',
      'An `SvgGraphics` has no definition called `constructor` until it is given one.',
      () => graphics.getDef('constructor'),
      {original: Object, ours: null},
    );

    difference(
      'plain-fault',
      'An `SvgGraphics` can remove a definition before it is rendered.',
      () => {
        const unseen = stage.own(goog.graphics.createGraphics(1, 1));
        unseen.addDef('key', document.createElement('i'));
        unseen.removeDef('key');
        return unseen.getElement().querySelector('i');
      },
      {original: throws(TypeError), ours: null},
    );

    difference(
      'shared-state',
      'In SVG, gradients that differ only in opacity do not share a definition.',
      () => {
        for (const opacity of [0.25, 0.5])
          graphics.drawRect(
            0,
            0,
            1,
            1,
            null,
            new LinearGradient(0, 0, 1, 1, 'red', 'red', opacity, 1),
          );
        return [...stage.element.querySelectorAll('stop:first-child')].map(
          ({style}) => style.stopOpacity,
        );
      },
      {original: ['0.25'], ours: ['0.25', '0.5']},
    );

    difference(
      'modern-platform',
      "A gradient's stops get their style through the CSSOM, which a Content Security Policy allows, so the attribute is spelled as the browser spells it.",
      () => {
        graphics.drawRect(0, 0, 1, 1, null, new LinearGradient(0, 0, 1, 1, 'red', 'red'));
        return stage.element.querySelector('stop').getAttribute('style');
      },
      {original: 'stop-color:red', ours: 'stop-color: red;'},
    );

    difference(
      'plain-fault',
      "In SVG, an image's `setSource` shows the new image.",
      () => {
        const image = graphics.drawImage(0, 0, 1, 1, picture('red'));
        image.setSource(picture('blue'));
        return image.getElement().href.baseVal;
      },
      {original: picture('red'), ours: picture('blue')},
    );
  });

  describe('.CanvasGraphics', () => {
    const [FULL_RED, BLANK] = ['255,0,0,255', '0,0,0,0'];
    let graphics;
    beforeEach(() => (graphics = stage.render(new CanvasGraphics(100, 100))));
    const pixel = (x, y) => graphics.getContext().getImageData(x, y, 1, 1).data.join();
    /** Resolves when an image has loaded, and the surface has redrawn for it. */
    const redrawn = () =>
      new Promise((resolve) => {
        graphics.redraw = () => resolve(CanvasGraphics.prototype.redraw.call(graphics));
      });

    it('does not repaint for a change to a shape that it has never painted', () => {
      const hidden = new CanvasGraphics(10, 10);
      hidden.createDom();
      const ellipse = hidden.drawEllipse(1, 1, 1, 1, null, RED);
      const rect = hidden.drawRect(0, 0, 1, 1, null, RED);
      const outline = hidden.drawPath(new goog.graphics.Path().moveTo(0, 0), null, RED);
      spyOn(hidden, 'redraw');
      ellipse.setCenter(2, 2);
      rect.setPosition(2, 2);
      outline.setPath(new goog.graphics.Path().moveTo(1, 1));
      expect(hidden.redraw).not.toHaveBeenCalled();
    });

    it('paints shapes, and repaints when they change', () => {
      const rect = graphics.drawRect(0, 0, 10, 10, null, RED);
      const ellipse = graphics.drawEllipse(50, 5, 4, 4, null, RED);
      const path = graphics.drawPath(triangle(), null, null);
      expect([pixel(5, 5), pixel(50, 5), pixel(12, 2)]).toEqual([FULL_RED, FULL_RED, BLANK]);
      rect.setPosition(0, 50);
      rect.setSize(30, 30);
      ellipse.setCenter(80, 80);
      ellipse.setRadius(15, 4);
      path.setStroke(new Stroke('4px', 'red'));
      path.setPath(new Path().moveTo(60, 30).arcTo(10, 10, 0, 180));
      expect([pixel(5, 5), pixel(50, 5), pixel(25, 75), pixel(90, 80), pixel(50, 40)]).toEqual([
        BLANK,
        BLANK,
        FULL_RED,
        FULL_RED,
        FULL_RED,
      ]);
      rect.setFill(new LinearGradient(10, 0, 20, 0, 'red', 'blue'));
      expect([pixel(5, 55), pixel(25, 55)]).toEqual([FULL_RED, '0,0,255,255']);
      graphics.removeElement(rect);
      expect(pixel(5, 55)).toBe(BLANK);
      graphics.clear();
      expect(pixel(90, 80)).toBe(BLANK);
    });

    it('scales, pans and moves groups, and waits while it is suspended', () => {
      const group = graphics.createGroup();
      graphics.drawRect(0, 0, 5, 5, null, RED, group);
      group.setSize(1, 1);
      graphics.setCoordSize(50, 50);
      graphics.setCoordOrigin(-10, 0);
      group.setTransformation(0, 10, 0, 0, 0);
      expect([pixel(2, 2), pixel(28, 28)]).toEqual([BLANK, FULL_RED]);
      graphics.suspend();
      group.setTransform(AffineTransform.getTranslateInstance(0, 30));
      expect(pixel(28, 68)).toBe(BLANK);
      graphics.resume();
      expect(pixel(28, 68)).toBe(FULL_RED);
      graphics.createGroup();
      expect([graphics.isRedrawRequired(group), graphics.isDrawable(group)]).toEqual([true, false]);
    });

    it('lays text over the canvas, stacked on an upright line', () => {
      const level = graphics.drawTextOnLine('<b>', 10, 20, 60, 20, 'right', FONT, null, RED);
      const upright = graphics.drawTextOnLine('', 10, 20, 10, 60, 'left', FONT, null, RED);
      upright.setText('a&');
      upright.setStroke(new Stroke(1, 'red'));
      upright.setFill(new SolidFill('blue'));
      upright.draw(graphics.getContext());
      const looks = [level, upright].map((text) => {
        const {style, firstChild} = text.getElement();
        return [firstChild.innerHTML, style.left, style.top, style.width, style.color].join(' ');
      });
      expect(looks).toEqual(['&lt;b&gt; 10px 13px 50px red', 'a<br>&amp; 5px 20px 10px blue']);
    });

    it('paints an image once it has loaded', async () => {
      const image = graphics.drawImage(0, 0, 10, 10, picture('red'));
      await redrawn();
      image.setPosition(50, 50);
      image.setSize(30, 30);
      expect([pixel(5, 5), pixel(70, 70)]).toEqual([BLANK, FULL_RED]);
    });

    difference(
      'plain-fault',
      "On a canvas, an image's `setSource` shows the new image.",
      async () => {
        const image = graphics.drawImage(0, 0, 10, 10, picture('red'));
        await redrawn();
        image.setSource(picture('blue'));
        const loads = redrawn();
        // Images load in turn, so this one comes after the other, if that was asked for.
        graphics.drawImage(50, 50, 1, 1, picture('green'));
        await loads;
        while (pixel(50, 50) === BLANK) await redrawn();
        return pixel(5, 5);
      },
      {original: FULL_RED, ours: '0,0,255,255'},
    );

    difference(
      'linear-time',
      'Drawing a shape on a canvas does not repaint the shapes under it, so what was painted on the context directly stays until the next `redraw`.',
      () => {
        const painted = spyOn(graphics, 'drawElement').and.callThrough();
        for (let at = 0; at < 20; at++) graphics.drawRect(at, 0, 1, 1, null, RED);
        return painted.calls.count();
      },
      {original: 400, ours: 20},
    );

    difference(
      'plain-fault',
      'On a canvas, a group and a text can be removed, and clearing a group removes its texts.',
      () => {
        const [removed, cleared] = [graphics.createGroup(), graphics.createGroup()];
        graphics.drawRect(0, 0, 10, 10, null, RED, removed);
        const write = (text, group) =>
          graphics.drawTextOnLine(text, 0, 0, 9, 0, 'left', FONT, null, RED, group);
        write('a', removed);
        write('b', cleared);
        graphics.removeElement(write('c'));
        graphics.removeElement(removed);
        cleared.clear();
        return [pixel(5, 5), stage.element.textContent];
      },
      {original: [FULL_RED, 'abc'], ours: [BLANK, '']},
    );

    difference(
      'plain-fault',
      'On a canvas, a text can have a gradient or no fill, and a shape can be disposed of.',
      () => {
        graphics.drawRect(0, 0, 1, 1, null, RED).dispose();
        return [new LinearGradient(0, 0, 1, 1, 'red', 'blue'), null].map(
          (fill) =>
            graphics.drawTextOnLine('a', 0, 0, 9, 0, 'left', FONT, null, fill).getElement().style
              .color,
        );
      },
      {original: throws(Error), ours: ['red', '']},
    );

    difference(
      'plain-fault',
      'On a canvas, upright text keeps the two halves of an emoji together.',
      () =>
        graphics
          .drawTextOnLine('😀', 0, 0, 0, 9, 'left', FONT, null, RED)
          .getElement()
          .querySelectorAll('br').length,
      {original: 1, ours: 0},
    );
  });

  itWithAsserts('wants both opacities of a gradient, or neither', () => {
    expect(() => new LinearGradient(0, 0, 1, 1, 'red', 'blue', 0.5)).toThrow();
  });

  describe('.ext', () => {
    const {ext} = goog.graphics;
    let root;
    beforeEach(() => (root = stage.render(new ext.Graphics(400, 200, 200, 100))));
    const boxOf = (one) => [one.getLeft(), one.getTop(), one.getWidth(), one.getHeight()];

    it('has an outermost group that fills its surface', () => {
      root.setCoordOrigin(1, 2);
      root.setPixelSize(600, 200);
      expect([
        pair(root.getPixelSize()),
        pair(root.getCoordSize()),
        root.getCoordOrigin().x,
      ]).toEqual([[600, 200], [200, 100], 1]);
      const shape = new ext.Rectangle(root);
      expect([shape.getPixelScaleX(), shape.getPixelScaleY()]).toEqual([3, 2]);
      expect(shape.getGraphics()).toBe(root);
      expect(root.getElement()).toBe(root.getImplementation().getElement());
      expect(root.getParent()).toBeUndefined();
    });

    it('places a shape from either edge or the middle, in units, shares or pixels', () => {
      const shape = new ext.Rectangle(root);
      shape.setBounds(1, 2, '10%', '20px');
      expect([...boxOf(shape), shape.getRight(), shape.getBottom()]).toEqual([
        1, 2, 20, 10, 179, 88,
      ]);
      shape.setRight('10%');
      shape.setMiddle(5);
      expect([...boxOf(shape), shape.getMiddle()]).toEqual([160, 50, 20, 10, 5]);
      shape.setCenter(-10);
      shape.setBottom(0);
      shape.setRotation(30);
      expect([
        shape.getCenter(),
        shape.getRotation(),
        attributes(shape.getWrapper(), 'transform width height'),
      ]).toEqual([-10, 30, 'translate(80,90) rotate(30 10 5) 20 10']);
    });

    it('lays out again when a group changes, and waits while more is to come', () => {
      const group = new ext.Group(root);
      group.setSize('50%', '50%');
      const ellipse = new ext.Ellipse(group);
      ellipse.setFill(RED);
      ellipse.setStroke(new Stroke('2px', 'red'));
      ellipse.setSize('100%', '100%', true);
      expect([
        ellipse.isPendingTransform(),
        ellipse.isParentDependent(),
        attributes(ellipse.getWrapper(), 'rx'),
      ]).toEqual([true, true, '2']);
      root.setCoordSize(800, 400);
      expect(attributes(ellipse.getWrapper(), 'rx ry stroke-width fill')).toBe('200 100 4 red');
    });

    it('grows a group to hold what is added, and removes children', () => {
      const group = new ext.Group(root);
      const image = new ext.Image(group, picture('red'));
      image.setSource(picture('blue'));
      image.setPosition(5, 6);
      image.setSize(10, 20);
      group.addChild(image);
      expect([group.getMinWidth(), group.getMinHeight(), image.getMaxX(), image.getMaxY()]).toEqual(
        [15, 26, 15, 26],
      );
      const children = [];
      group.forEachChild((child) => children.push(child === image));
      group.clear();
      group.dispose();
      expect([
        children,
        stage.element.querySelector('image'),
        group.getWrapper().isDisposed(),
      ]).toEqual([[true], null, true]);
    });

    it('stretches a path over its box, if asked', () => {
      const path = triangle(ext.Path);
      const outlines = [false, true].map((stretch) => {
        const shape = new ext.Shape(root, path, stretch);
        shape.setSize(40, 10);
        expect(shape.getPath()).toBe(path);
        return attributes(shape.getWrapper(), 'd');
      });
      expect(outlines).toEqual(['M 0 0 L 20 0 0 20 Z', 'M 0 0 L 40 0 0 10 Z']);
    });
  });

  difference(
    'modern-platform',
    'In Firefox on a Mac, SVG text that has no stroke is not given one.',
    () => {
      const surface = stage.render(new SvgGraphics(50, 50));
      return withUserAgent({GECKO: true, MAC: true}, () =>
        attributes(surface.drawTextOnLine('a', 0, 0, 9, 0, 'left', FONT, null, RED), 'stroke'),
      );
    },
    {original: 'red', ours: 'none'},
  );
});

describe('goog.ui.Gauge', () => {
  const stage = useStage();
  const texts = () => [...stage.element.querySelectorAll('text')].map((text) => text.textContent);
  /** The share of the scale that the needle points at, in percent. */
  function reading() {
    const [, x, y] = stage.element.querySelector('g g path').getAttribute('d').split(' ');
    return Math.round(goog.math.standardAngle(goog.math.angle(100, 100, x, y) - 135) / 2.7);
  }
  function newGauge() {
    const gauge = new goog.ui.Gauge(200, 200);
    gauge.setTheme(new goog.ui.GaugeTheme());
    return gauge;
  }

  it('centres the labels that are within ten degrees of the top', () => {
    const gauge = newGauge();
    gauge.setMaximum(54);
    gauge.setTicks(54, 1);
    gauge.setMajorTickLabels(Array.from({length: 55}, (_, at) => String(135 + 5 * at)));
    const centred = stage.render(gauge).getElement().querySelectorAll('[text-anchor=middle]');
    expect([...centred].map((label) => label.textContent).join()).toBe('260,265,270,275,280');
  });

  it('lets an override of redraw call the setters', () => {
    class Titled extends goog.ui.Gauge {
      redraw() {
        this.setTitleTop('fresh');
      }
    }
    const gauge = new Titled(200, 200);
    gauge.setTheme(new goog.ui.GaugeTheme());
    stage.render(gauge);
    expect(texts()).toEqual([]);
    gauge.redraw();
    expect(texts()).toEqual(['fresh']);
  });

  it('keeps the sizes of its default fonts when a theme narrows its face', () => {
    const sizes = () =>
      [...stage.element.querySelectorAll('text')].map((text) => text.getAttribute('font-size'));
    const gauge = newGauge();
    gauge.setTitleTop('top');
    gauge.setValue(5, 'five');
    stage.render(gauge);
    const theme = new goog.ui.GaugeTheme();
    theme.getExternalBorderStroke = () => new goog.graphics.Stroke(40, 'red');
    gauge.setTheme(theme);
    expect(sizes()).toEqual(['12', '14']);
    gauge.setTitleFont(null);
    expect(sizes()).toEqual(['7', '14']);
  });

  it('draws its titles, labels, bands and value', () => {
    const gauge = newGauge();
    gauge.setMinimum(10);
    gauge.setMaximum(30);
    gauge.setValue(15, '<15>');
    stage.render(gauge);
    gauge.setTitleTop('top');
    gauge.setTitleBottom('bottom');
    gauge.setTitleFont(new Font(7, 'serif'));
    gauge.setValueFont(new Font(8, 'serif'));
    gauge.setTicks(2, 3);
    gauge.setMajorTickLabels(['low', '', 'high']);
    gauge.addBackgroundColor(25, 30, 'pink');
    gauge.redraw();
    expect([texts(), reading()]).toEqual([['top', 'bottom', 'low', 'high', '<15>'], 25]);
    expect(stage.element.querySelectorAll('[fill=pink], [font-family=serif]')).toHaveSize(4);
    expect([
      gauge.getMinimum(),
      gauge.getMaximum(),
      attributes(gauge, 'class role aria-valuemin aria-valuemax aria-valuenow'),
    ]).toEqual([10, 30, 'goog-gauge progressbar 10 30 15']);
  });

  difference(
    'plain-fault',
    'A `Gauge` that was given no theme has the default one.',
    () => stage.render(new goog.ui.Gauge(200, 200)).getElement().querySelectorAll('ellipse').length,
    {original: throws(TypeError), ours: 3},
  );

  difference(
    'plain-fault',
    "A `Gauge`'s needle reaches its value, though the gauge is redrawn or leaves the page on the way.",
    async () => {
      const interruptions = [
        (gauge) => gauge.setTitleTop('a'),
        (gauge) => (gauge.exitDocument(), gauge.enterDocument()),
      ];
      const readings = [];
      for (const interrupt of interruptions) {
        const gauge = stage.render(newGauge());
        gauge.setValue(10);
        gauge.setValue(90);
        interrupt(gauge);
        // An animation goes by the clock, so this one ends no sooner than the needle's.
        const later = new goog.fx.Animation([0], [1], 400);
        await new Promise((resolve) => (later.listen('end', resolve), later.play()));
        readings.push(reading());
        gauge.dispose();
      }
      return readings;
    },
    {original: [10, 10], ours: [90, 90]},
  );

  difference(
    'accessibility',
    'A `Gauge` is named by its titles, unless its element has an `aria-label` already.',
    () =>
      [null, 'mine'].map((label) => {
        const gauge = stage.render(newGauge());
        gauge.getElement().ariaLabel = label;
        gauge.setTitleTop('Speed');
        gauge.setTitleBottom('km/h');
        return gauge.getElement().ariaLabel;
      }),
    {original: [null, 'mine'], ours: ['Speed km/h', 'mine']},
  );

  itPassesAxe('has a name and a value', () => stage.render(newGauge()).setTitleTop('Speed'));
});

describe('goog.ui.RoundedPanel', () => {
  const stage = useStage();
  const {Corner} = goog.ui.RoundedPanel;
  const BOX = '<div style="width: 100px; height: 50px"></div>';

  it('adds a background whose chosen corners are round, and an element for the content', () => {
    const panel = stage.decorate(
      goog.ui.RoundedPanel.create(8, 2, 'red', 'blue', Corner.LEFT),
      BOX,
    );
    const [background, content] = panel.getElement().children;
    expect(panel).toBeInstanceOf(goog.ui.CssRoundedPanel);
    expect(panel).toBeInstanceOf(goog.ui.BaseRoundedPanel);
    expect([panel.getElement(), background, content].map(({className}) => className)).toEqual([
      'goog-roundedpanel',
      'goog-roundedpanel-background',
      'goog-roundedpanel-content',
    ]);
    const {border, borderRadius, backgroundColor} = background.style;
    expect([border, borderRadius, backgroundColor]).toEqual([
      '2px solid red',
      '8px 0px 0px 8px',
      'blue',
    ]);
    expect(panel.getContentElement()).toBe(content);
    panel.dispose();
    expect(background.isConnected).toBeFalse();
  });

  it('can draw its outline as a path', () => {
    stage.decorate(
      new goog.ui.GraphicsRoundedPanel(10, 2, 'red', 'blue', Corner.BOTTOM_RIGHT),
      BOX,
    );
    expect(stage.element.querySelector('path').getAttribute('d')).toBe(
      'M 99 39 A 10 10 0 0 1 89 49 L 1 49 1 1 99 1 Z',
    );
  });

  difference(
    'plain-fault',
    'A `GraphicsRoundedPanel` can be disposed of before it has decorated anything.',
    () => new goog.ui.GraphicsRoundedPanel(1, 1, 'red').dispose(),
    {original: throws(TypeError), ours: undefined},
  );
});
