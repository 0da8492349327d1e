goog.module('gallery.pages.drawing');

const CanvasGraphics = goog.require('goog.graphics.CanvasGraphics');
const Coordinate = goog.require('goog.math.Coordinate');
const Gauge = goog.require('goog.ui.Gauge');
const LinearGradient = goog.require('goog.graphics.LinearGradient');
const RoundedPanel = goog.require('goog.ui.RoundedPanel');
const SolidFill = goog.require('goog.graphics.SolidFill');
const Stroke = goog.require('goog.graphics.Stroke');
const SvgGraphics = goog.require('goog.graphics.SvgGraphics');
const dom = goog.require('goog.dom');
const paths = goog.require('goog.graphics.paths');
const {button, section} = goog.require('gallery.page');

function showShapes(graphics, title) {
  graphics.render(section(title));
  const outline = new Stroke(2, '#777');
  graphics.drawRect(
    5,
    10,
    80,
    60,
    outline,
    new LinearGradient(5, 0, 85, 0, 'gold', 'tomato'),
  );
  graphics.drawCircle(100, 40, 30, outline, new SolidFill('teal', 0.7));
  const hexagon = paths.createRegularNGon(
    new Coordinate(180, 40),
    new Coordinate(180, 5),
    6,
  );
  graphics.drawPath(hexagon, outline, new SolidFill('plum'));
}

exports.show = () => {
  showShapes(new SvgGraphics(220, 80), 'Shapes in SVG');
  showShapes(new CanvasGraphics(220, 80), 'The same on a canvas');

  const gauge = new Gauge(180, 180);
  gauge.setTitleTop('Load');
  gauge.setMajorTickLabels(['0', '20', '40', '60', '80', '100']);
  gauge.addBackgroundColor(80, 100, 'tomato');
  const show = (percent) => gauge.setValue(percent, `${percent}%`);
  show(35);
  gauge.render(
    section(
      'Gauge',
      button('Measure', () => show(Math.round(Math.random() * 100))),
    ),
  );

  const note = dom.createDom(
    'div',
    {'style': 'width: 200px; padding: 12px'},
    'Round at the top',
  );
  section('Rounded panel', note);
  RoundedPanel.create(
    14,
    2,
    'teal',
    undefined,
    RoundedPanel.Corner.TOP,
  ).decorate(note);
};
