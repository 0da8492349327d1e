import {fakeMouse} from '../fx/pointers.js';
import {expectCalls} from '../support/calls.js';
import {useFakeClock} from '../support/clock.js';
import {difference, drive} from '../support/spec.js';
import {DEVICES, drag, eventsOf, hover, itPassesAxe, press, useStage} from '../support/widgets.js';
import {SLIDER_STYLE} from '../support/widgets/sliders.js';

const {ProgressBar, Slider, SliderBase, TwoThumbSlider} = goog.ui;
const stage = useStage();
beforeEach(() => void stage.add(SLIDER_STYLE));

const ariaOf = (widget, ...names) =>
  names.map((name) => widget.getElement().getAttribute(`aria-${name}`));
const rangeOf = (slider) => [slider.getValue(), slider.getExtent()];
/** The point that is `along` pixels from the left of a horizontal track. */
function onTrack(slider, along) {
  const {x, y} = slider.getElement().getBoundingClientRect();
  return [x + along, y + 10];
}
function fire(slider, type, along) {
  const [clientX, clientY] = onTrack(slider, along);
  slider.getElement().dispatchEvent(new MouseEvent(type, {clientX, clientY, bubbles: true}));
}
const turnWheel = (slider) =>
  slider
    .getElement()
    .dispatchEvent(
      goog.userAgent.GECKO
        ? new MouseEvent('DOMMouseScroll', {detail: -3, cancelable: true})
        : new WheelEvent('mousewheel', {wheelDeltaY: 120, cancelable: true}),
    );

describe('goog.ui.Slider', () => {
  it('places its thumb, and tells assistive technology', () => {
    const slider = stage.render(new Slider(null, (value) => `${value} apples`));
    const changes = eventsOf(slider, ['change']);
    slider.setValue(25);
    slider.setValue(101);
    expect([slider.getElement().className, slider.getValueThumb().className]).toEqual([
      'goog-slider-horizontal',
      'goog-slider-thumb',
    ]);
    expect([slider.getExtentThumb().style.left, changes.length]).toEqual(['50px', 1]);
    expect(ariaOf(slider, 'valuemin', 'valuemax', 'valuenow', 'valuetext')).toEqual([
      '0',
      '100',
      '25',
      '25 apples',
    ]);
    slider.setOrientation(Slider.Orientation.VERTICAL);
    expect([slider.getOrientation(), slider.getValueThumb().style.top]).toEqual([
      'vertical',
      '150px',
    ]);
    expect(slider.getThumbCoordinateForValue(100).y).toBe(0);
  });

  it('uses the thumb of decorated markup, and places it once it shows', () => {
    const slider = stage.decorate(
      new Slider(),
      '<p style="display: none"><b class="goog-slider-thumb"></b></p>',
    );
    slider.setValue(50);
    slider.setVisible(true);
    expect([slider.getValueThumb().tagName, slider.getValueThumb().style.left]).toEqual([
      'B',
      '100px',
    ]);
  });

  it('keeps its settings', () => {
    expectCalls(stage.own(new Slider()), [
      ['setMinimum', 10, undefined],
      ['setMaximum', 50, undefined],
      ['setStep', 4, undefined],
      ['setValue', 21, undefined],
      ['getValue', 22],
      ['moveThumbs', -1, undefined],
      ['getValue', 18],
      ['getStep', 4],
      ['getTextValue', null],
      ['getMoveToPointEnabled', false],
      ['isEnabled', true],
    ]);
  });

  it('moves by the keys, mirrored where it is flipped', async () => {
    stage.element.dir = 'rtl';
    const slider = new Slider();
    slider.enableFlipForRtl(true);
    slider.setUnitIncrement(2);
    slider.setBlockIncrement(20);
    stage.render(slider).getElement().focus();
    await press('ArrowLeft', 'ArrowUp', 'PageUp', 'Shift+ArrowLeft', 'ArrowRight');
    expect([slider.getValue(), slider.getValueThumb().style.right]).toEqual([42, '84px']);
    await press('End');
    expect(slider.getValue()).toBe(100);
  });

  for (const device of DEVICES) {
    it(`follows a drag by ${device}`, async () => {
      const slider = stage.render(new Slider());
      let during;
      await drag(device, slider.getValueThumb(), [80, 0], {
        whileDown: () => (during = [slider.isDragging(), slider.getElement().className]),
      });
      expect(during).toEqual([true, 'goog-slider-horizontal goog-slider-dragging']);
      expect([slider.getValue(), slider.isDragging()]).toEqual([40, false]);
    });
  }

  it('follows the wheel, unless told not to', async () => {
    const slider = stage.render(new Slider());
    const changed = new Promise((resolve) => slider.listenOnce('change', resolve));
    await hover(slider.getElement());
    await drive('mouse.wheel', 0, -100);
    await changed;
    slider.setHandleMouseWheel(false);
    turnWheel(slider);
    expect([slider.getValue(), slider.isHandleMouseWheel()]).toEqual([1, false]);
  });

  describe('over time', () => {
    const tick = useFakeClock();

    it('pages towards a press on the track until it gets there', () => {
      const slider = stage.render(new Slider());
      slider.setFocusElementOnSliderDrag(false);
      fire(slider, 'mousedown', 70);
      expect(slider.getValue()).toBe(10);
      tick(2000);
      fire(slider, 'mouseup', 70);
      expect([slider.getValue(), document.activeElement]).toEqual([30, document.body]);
    });

    it('glides to a press, with any further animations', () => {
      const slider = stage.render(new Slider());
      const ends = eventsOf(slider, [SliderBase.EventType.ANIMATION_END]);
      const extra = new goog.fx.Animation([0], [1], 100);
      const createAnimations = jasmine.createSpy().and.returnValue([extra]);
      slider.setAdditionalAnimations({createAnimations});
      slider.setMoveToPointEnabled(true);
      fire(slider, 'mousedown', 110);
      expect([slider.getValue(), slider.isAnimating(), extra.isPlaying()]).toEqual([
        50,
        true,
        true,
      ]);
      expect(createAnimations).toHaveBeenCalledOnceWith(0, 50, 100);
      tick(200);
      expect([slider.getValueThumb().style.left, slider.isAnimating(), ends.length]).toEqual([
        '100px',
        false,
        1,
      ]);
    });

    difference(
      'plain-fault',
      "A click on a slider's track with no button held moves it by one block, and not on and on.",
      () => {
        const slider = stage.render(new Slider());
        fire(slider, 'click', 210);
        tick(1000);
        return slider.getValue();
      },
      {original: 60, ours: 10},
    );

    it('pages up and down a vertical track, and follows a drag along it', () => {
      const slider = new Slider();
      slider.setOrientation(SliderBase.Orientation.VERTICAL);
      const element = stage.render(slider).getElement();
      const {x, y} = element.getBoundingClientRect();
      function valueAfterHolding(down) {
        fakeMouse(element, 'mousedown', x, y + down);
        tick(2000);
        fakeMouse(element, 'mouseup', x, y + down);
        return slider.getValue();
      }
      expect([70, 150].map(valueAfterHolding)).toEqual([70, 30]);
      fakeMouse(slider.getValueThumb(), 'mousedown', x, y + 150);
      fakeMouse(element, 'mousemove', x, y + 110);
      fakeMouse(element, 'mouseup', x, y + 110);
      expect(slider.getValue()).toBe(50);
    });
  });

  it('ignores the user while disabled', async () => {
    const slider = stage.render(new Slider());
    slider.setEnabled(false);
    await drag('mouse', slider.getValueThumb(), [80, 0]);
    fire(slider, 'mousedown', 70);
    expect([slider.getValue(), slider.getElement().className]).toEqual([
      0,
      'goog-slider-horizontal goog-slider-disabled',
    ]);
  });

  difference(
    'plain-fault',
    'A slider that returns to the document still follows the wheel, and stays disabled if it was.',
    () =>
      [true, false].map((isEnabled) => {
        const slider = stage.render(new Slider());
        slider.setEnabled(isEnabled);
        slider.exitDocument();
        slider.enterDocument();
        if (isEnabled) turnWheel(slider);
        else fire(slider, 'mousedown', 70);
        return slider.getValue() !== 0;
      }),
    {original: [false, true], ours: [true, false]},
  );

  difference(
    'accessibility',
    'A slider says that it is vertical or disabled, and hides its nameless thumbs from assistive technology.',
    () => {
      const slider = stage.render(new Slider());
      slider.setOrientation(Slider.Orientation.VERTICAL);
      slider.setEnabled(false);
      return [...ariaOf(slider, 'orientation', 'disabled'), slider.getValueThumb().ariaHidden];
    },
    {original: [null, null, null], ours: ['vertical', 'true', 'true']},
  );

  difference(
    'plain-fault',
    'A slider can be disabled before it is rendered.',
    () => {
      const slider = new Slider();
      slider.setEnabled(false);
      return stage.render(slider).getElement().className;
    },
    {original: {thrown: jasmine.any(Error)}, ours: 'goog-slider-horizontal goog-slider-disabled'},
  );

  it('leaves the classes and the thumbs to a subclass', () => {
    expect(() => new SliderBase().getCssClass('vertical')).toThrow();
    expect(() => new SliderBase().createThumbs()).toThrow();
  });
});

describe('goog.ui.TwoThumbSlider', () => {
  it('stretches a highlight between its thumbs, which keep their distance', () => {
    const slider = stage.render(new TwoThumbSlider());
    expect(rangeOf(slider)).toEqual([0, 100]);
    slider.setMinExtent(10);
    slider.setValueAndExtent(20, 50);
    slider.setExtent(5);
    slider.setValue(30);
    const {className, style} = slider.getElement().firstChild;
    expect([rangeOf(slider), className, style.left, style.width]).toEqual([
      [30, 40],
      'goog-twothumbslider-rangehighlight',
      '70px',
      '80px',
    ]);
  });

  it('has no highlight on a track that is shorter than its thumbs', () => {
    const slider = stage.decorate(new TwoThumbSlider(), '<div style="width: 0"></div>');
    expect(slider.getElement().firstChild.style.width).toBe('0px');
  });

  it('says which thumb is dragged, and stops it at the other', async () => {
    const slider = stage.render(new TwoThumbSlider());
    slider.setValueAndExtent(50, 20);
    const events = eventsOf(slider, SliderBase.EventType);
    await drag('mouse', slider.getExtentThumb(), [-100, 40]);
    const {DRAG_START, DRAG_EXTENT_START, DRAG_END, DRAG_EXTENT_END} = SliderBase.EventType;
    expect(events).toEqual([DRAG_START, DRAG_EXTENT_START, DRAG_END, DRAG_EXTENT_END]);
    expect(rangeOf(slider)).toEqual([50, 0]);
  });

  difference(
    'plain-fault',
    'Letting go of a dragged thumb over the track does not count as a click there.',
    async () => {
      const slider = stage.render(new TwoThumbSlider());
      slider.setValueAndExtent(50, 20);
      await drag('mouse', slider.getExtentThumb(), [-100, 0]);
      return rangeOf(slider);
    },
    {original: [40, 10], ours: [50, 0]},
  );

  difference(
    'numbers',
    'A `goog.ui.TwoThumbSlider` takes a decimal range that ends at its maximum.',
    () => {
      const slider = stage.own(new TwoThumbSlider());
      slider.setStep(null);
      slider.setMaximum(0.3);
      slider.setValueAndExtent(0.1, 0.2);
      return Math.round(slider.getValue() * 10);
    },
    {original: 0, ours: 1},
  );
});

describe('goog.ui.ProgressBar', () => {
  it('fills its share of the range', () => {
    const bar = stage.render(new ProgressBar());
    const changes = eventsOf(bar, ['change']);
    bar.setMinimum(100);
    bar.setMaximum(300);
    bar.setStep(50);
    bar.setValue(160);
    const {style} = bar.getElement().firstChild;
    expect([bar.getValue(), bar.getStep(), style.width, changes.length]).toEqual([
      150,
      50,
      '25%',
      4,
    ]);
    expect(ariaOf(bar, 'valuemin', 'valuemax', 'valuenow')).toEqual(['100', '300', '150']);
    bar.setOrientation(ProgressBar.Orientation.VERTICAL);
    expect([bar.getOrientation(), bar.getElement().className, style.top, style.height]).toEqual([
      'vertical',
      'progress-bar-vertical',
      '75%',
      '25%',
    ]);
  });

  difference(
    'accessibility',
    'A `goog.ui.ProgressBar` keeps `aria-valuenow` right when it is decorated, and when a bound moves its value.',
    () => {
      const bar = stage.decorate(new ProgressBar(), '<div></div>');
      const [first] = ariaOf(bar, 'valuenow');
      bar.setValue(80);
      bar.setMaximum(50);
      return [first, ...ariaOf(bar, 'valuenow')];
    },
    {original: [null, '80'], ours: ['0', '50']},
  );
});

itPassesAxe('sliders and progress bars that are given names are accessible', () => {
  for (const Widget of [Slider, TwoThumbSlider, ProgressBar])
    stage.render(new Widget()).getElement().ariaLabel = 'Volume';
});
