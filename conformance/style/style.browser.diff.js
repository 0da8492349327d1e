import fc from 'fast-check';
import {FRAME, parse, usePage, write} from '../dom/page.js';
import {agree, forAll} from '../support/spec.js';

const CHOICES = {
  'position': ['static', 'relative', 'absolute', 'fixed', 'sticky'],
  'display': ['block', 'block', 'inline', 'flex', 'none'],
  'overflow': ['visible', 'hidden', 'auto', 'scroll'],
  'direction': ['ltr', 'rtl'],
  'width': ['auto', '0', '60.5px', '400px', '50%'],
  'height': ['auto', '0', '45px', '300px'],
  'left': ['auto', '-20px', '130px'],
  'top': ['auto', '-20px', '90.25px'],
  'margin': ['0', '1px 2px 3px 4px', 'auto'],
  'padding': ['0', '5px 6px 7px 8px', '3%'],
  'border': ['0', '3px solid'],
  'box-sizing': ['content-box', 'border-box'],
  'font': ['13.5px "A B", serif', '2em monospace'],
  'transform': ['none', 'none', 'translate(5px, -7.5px)', 'scale(2, 3)', 'rotate(30deg)'],
};
const css = fc
  .record(
    Object.fromEntries(
      Object.entries(CHOICES).map(([name, values]) => [
        name,
        fc.option(fc.constantFrom(...values), {freq: 2}),
      ]),
    ),
  )
  .map((chosen) =>
    Object.entries(chosen)
      .map(([name, value]) => (value ? `${name}:${value};` : ''))
      .join(''),
  );
/** Nested boxes, each with a style and a scroll position. The first is the body. */
const layouts = fc.array(fc.tuple(css, fc.nat(50)), {minLength: 2, maxLength: 5});

function lay(body, layout) {
  const boxes = [];
  for (const [style] of layout) {
    const box = boxes.length ? boxes.at(-1).appendChild(parse('<div>text</div>')) : body;
    box.style.cssText = style;
    boxes.push(box);
  }
  boxes.forEach((box, at) => box.scrollTo(layout[at][1], layout[at][1]));
  return boxes;
}

const GETTERS =
  'getPosition getPageOffset getClientPosition getClientLeftTop getOffsetParent getVisibleRectForElement getSize getTransformedSize getBounds getBorderBoxSize getContentBoxSize getPaddingBox getMarginBox getBorderBox getFontSize getFontFamily getCssTranslation getComputedBoxSizing getComputedPosition getComputedOverflowX isRightToLeft'.split(
    ' ',
  );

describe('goog.style on generated input', () => {
  const show = usePage();
  const print = (value, boxes) =>
    value?.nodeType ? `${value.tagName}${boxes.indexOf(value)}` : String(value);

  for (const [mode, doctype] of [
    ['standards', '<!doctype html>'],
    ['quirks', ''],
  ]) {
    it(`measures nested boxes alike in ${mode} mode`, () => {
      const frame = show(FRAME);
      forAll([layouts, fc.boolean()], (layout, center) => {
        const [mine, theirs] = [ours, original].map((lib) => {
          // Laid out anew, since measuring a hidden box can move the scroll position.
          const doc = write(frame, `${doctype}<body>`);
          const boxes = lay(doc.body, layout);
          doc.defaultView.scrollTo(layout[0][1], layout[1][1]);
          return boxes.map((box) => {
            const {style} = lib;
            const rect = new lib.math.Rect(1, 2, 3, 4);
            style.translateRectForAnotherFrame(
              rect,
              lib.dom.getDomHelper(doc),
              lib.dom.getDomHelper(),
            );
            return [
              ...GETTERS.map((name) => style[name](box)),
              style.getViewportPageOffset(doc),
              style.getFramedPageOffset(box, window),
              style.getRelativePosition(box, boxes[1]),
              style.getContainerOffsetToScrollInto(box, boxes[1], center),
              style.getContainerOffsetToScrollInto(box, null, center),
              lib.style.bidi.getOffsetStart(box),
              lib.style.bidi.getScrollLeft(box),
              lib.style.transform.getTranslation(box),
              lib.style.transform.getScale(box),
              lib.style.transform.getRotation(box),
              rect,
            ].map((value) => print(value, boxes));
          });
        });
        throwUnless(mine).toEqual(theirs);
      });
    });
  }

  agree('measures an element outside the page alike', [css], (lib, style) => {
    const box = document.createElement('div');
    box.style.cssText = style;
    return GETTERS.map((name) => String(lib.style[name](box)));
  });

  const length = fc.constantFrom(0, 1.5, -3, 20, '2em', '', undefined);
  agree(
    'writes the same inline style',
    [
      fc.constantFrom(
        'setPosition',
        'setSize',
        'setWidth',
        'setHeight',
        'setOpacity',
        'setElementShown',
        'setUnselectable',
        'setInlineBlock',
        'setPreWrap',
      ),
      length,
      length,
    ],
    (lib, name, ...args) => {
      const box = parse('<p><b></b></p>');
      lib.style[name](box, ...args);
      return [
        box.outerHTML,
        lib.style.getOpacity(box),
        lib.style.isUnselectable(box),
        lib.style.isElementShown(box),
      ];
    },
  );

  const text = fc.string({
    unit: fc.constantFrom('a', 'B', '-', '-c', ':', ':', ';', ' ', '\n', '1', '*'),
  });
  agree('reads CSS text alike', [text], (lib, value) => {
    const parsed = lib.style.parseStyleAttribute(value);
    return [
      Object.entries(parsed),
      lib.style.toStyleAttribute(parsed),
      lib.style.getLengthUnits(value),
    ];
  });
});
