import {usePage} from '../dom/page.js';
import {useFakeClock} from '../support/clock.js';
import {itWithAsserts} from '../support/spec.js';

describe('effects on an element', () => {
  const show = usePage();
  const tick = useFakeClock();
  let element;
  beforeEach(() => (element = show('<div><p style="width:2000px;height:500px"></p></div>')));
  afterEach(() => goog.fx.anim.tearDown());

  function halfWay(effect) {
    effect.play();
    tick(20);
    return element.style.cssText;
  }

  for (const [name, points, style] of [
    ['PredefinedEffect', [[0], [1]], ''],
    [
      'Slide',
      [
        [0, 10],
        [5, 30],
      ],
      'left: 3px; top: 20px;',
    ],
    [
      'Swipe',
      [
        [0, 0],
        [10, 20],
      ],
      'clip: rect(10px, 10px, 20px, 5px); width: 5px; margin-left: -5px; margin-top: -10px;',
    ],
    [
      'Resize',
      [
        [0, 10],
        [4, 30],
      ],
      'width: 2px; height: 20px;',
    ],
    ['ResizeWidth', [0, 8], 'width: 4px;'],
    ['ResizeHeight', [0, 8], 'height: 4px;'],
    ['Fade', [[0.5], 1], 'opacity: 0.75;'],
    ['FadeIn', [], 'opacity: 0.5;'],
    ['FadeOut', [], 'opacity: 0.5;'],
    [
      'ColorTransform',
      [
        [0, 0, 0],
        [2, 4, 5],
      ],
      'color: rgb(1, 2, 3);',
    ],
    [
      'BgColorTransform',
      [
        [0, 0, 0],
        [2, 4, 5],
      ],
      'background-color: rgb(1, 2, 3);',
    ],
  ]) {
    it(`${name} draws its frames`, () => {
      expect(halfWay(new goog.fx.dom[name](element, ...points, 40))).toBe(style);
    });
  }

  it('refuse points with the wrong number of dimensions', () => {
    expect(() => new goog.fx.dom.Slide(element, [0], [1], 40)).toThrowError(/must be 2D/);
  });

  it('SlideFrom starts where the element is, and can count from the right', () => {
    const slide = new goog.fx.dom.SlideFrom(element, [30, 30], 40);
    slide.enableRightPositioningForRtl(true);
    show('<div dir="rtl" style="position:relative"></div>').append(element);
    element.style.cssText = 'position:absolute;right:10px;top:20px';
    expect(halfWay(slide)).toBe('position: absolute; right: 20px; top: 25px;');
  });

  it('Scroll scrolls', () => {
    element.style.cssText = 'overflow:hidden;height:50px';
    halfWay(new goog.fx.dom.Scroll(element, [0, 0], [20, 40], 40));
    expect([element.scrollLeft, element.scrollTop]).toEqual([10, 20]);
  });

  it('fades can show and hide', () => {
    halfWay(new goog.fx.dom.FadeOutAndHide(element, 40));
    tick(20);
    expect(element.style.cssText).toBe('opacity: 0; display: none;');
    expect(halfWay(new goog.fx.dom.FadeInAndShow(element, 40))).toBe('opacity: 0.5;');
  });

  it('bgColorFadeIn flashes, and puts the style back', () => {
    goog.fx.dom.bgColorFadeIn(element, [255, 1, 1], 40);
    tick(20);
    expect(element.style.backgroundColor).toBe('rgb(255, 128, 128)');
    tick(20);
    expect(element.style.cssText).toBe('');
  });

  it('CssSpriteAnimation steps through pictures, and loops', () => {
    const sprite = new goog.fx.CssSpriteAnimation(
      element,
      new goog.math.Size(10, 10),
      new goog.math.Box(0, 30, 0, 0),
      40,
    );
    expect(halfWay(sprite)).toBe('background-position: -10px 0px;');
    tick(20);
    expect([sprite.isPlaying(), element.style.backgroundPosition]).toEqual([true, '0px 0px']);
    sprite.clearSpritePosition();
    expect(element.style.cssText).toBe('');
  });

  describe('css3', () => {
    it('sets the first style, then the transition and the last, and tidies up', () => {
      const fade = goog.fx.css3.fadeIn(element, 2);
      const types = [];
      goog.events.listen(fade, Object.values(goog.fx.Transition.EventType), ({type}) =>
        types.push(type),
      );
      expect([fade.play(), fade.play(), element.style.cssText]).toEqual([
        true,
        false,
        'opacity: 0;',
      ]);
      tick(0);
      expect([element.style.opacity, element.style.transitionDuration]).toEqual(['1', '2s']);
      tick(2000);
      expect([element.style.cssText, types.join()]).toEqual([
        'opacity: 1;',
        'begin,play,finish,end',
      ]);
    });

    it('jumps to the last style when it is disposed of', () => {
      const fade = goog.fx.css3.fadeOut(element, 2);
      fade.play();
      fade.dispose();
      tick(0);
      expect([element.style.cssText, fade.isStopped()]).toEqual(['opacity: 0;', true]);
    });

    itWithAsserts('cannot pause', () => {
      expect(() => new goog.fx.css3.Transition(element, 1, {}, {}, 'all').pause()).toThrowError(
        /does not support pause/,
      );
    });
  });

  it('refuses points with the wrong number of dimensions', () => {
    const wanted = {
      Fade: 1,
      Swipe: 2,
      Scroll: 2,
      Resize: 2,
      ColorTransform: 3,
      BgColorTransform: 3,
    };
    const point = [0, 0, 0, 0];
    for (const [name, count] of Object.entries(wanted))
      expect(() => new goog.fx.dom[name](element, point, point, 40)).toThrowError(
        `Start and end points must be ${count}D`,
      );
  });

  it('Scroll can count from the right', () => {
    element.style.cssText = 'direction: rtl; width: 100px; overflow: hidden';
    const effect = new goog.fx.dom.Scroll(element, [0, 0], [60, 0], 40);
    effect.enableRightPositioningForRtl(true);
    halfWay(effect);
    expect(element.scrollLeft).toBe(-30);
  });

  it("bgColorFadeIn ends at the element's own colour, and listens through a handler", () => {
    const handler = new goog.events.EventHandler();
    element.style.backgroundColor = 'blue';
    goog.fx.dom.bgColorFadeIn(element, [100, 0, 55], 40, handler);
    tick(20);
    expect(element.style.backgroundColor).toBe('rgb(50, 0, 155)');
    handler.dispose();
    tick(20);
    expect(element.style.backgroundColor).toBe('rgb(0, 0, 255)');
  });
});
