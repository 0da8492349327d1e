import {click, eventsOf, hover, itPassesAxe, press, tap, useStage} from '../support/widgets.js';
import {PICKER_STYLE} from '../support/widgets/colors.js';

const {DimensionPicker, DimensionPickerRenderer} = goog.ui;
const {Size} = goog.math;
const stage = useStage();
beforeEach(() => void stage.add(PICKER_STYLE));

/** The middle of a cell, counted from 1. */
function cellOf(picker, column, row) {
  const {x, y} = picker.getElement().getBoundingClientRect();
  return [x + column * 18 - 9, y + row * 18 - 9];
}

describe('goog.ui.DimensionPicker', () => {
  it('grows ahead of its value, up to its limits, and announces it', () => {
    const picker = stage.own(
      goog.ui.decorate(stage.add('<div class="goog-dimension-picker"></div>')),
    );
    const say = spyOn(goog.a11y.aria.Announcer.prototype, 'say');
    picker.maxColumns = 8;
    picker.setValue(new Size(30, 6));
    expect([picker.getValue(), picker.getSize()]).toEqual([new Size(8, 6), new Size(8, 7)]);
    expect(picker.getElement().textContent).toBe('\u202a8 x 6\u202c');
    expect(say).toHaveBeenCalledOnceWith('8 by 6', 'assertive');
    expect(DimensionPickerRenderer.getInstance().canDecorate(picker.getElement())).toBeFalse();
  });

  it('follows the mouse beyond the grid, and the keys', async () => {
    const picker = stage.render(new DimensionPicker());
    const actions = eventsOf(picker, ['action']);
    await click(cellOf(picker, 7, 2));
    expect(picker.getValue()).toEqual(new Size(7, 2));
    await press('ArrowLeft', 'ArrowDown', 'Enter');
    expect([picker.getValue(), actions.length]).toEqual([new Size(6, 3), 2]);
    await hover([900, 600]);
  });

  it('takes a tap on the grid, but not one beside it', async () => {
    const picker = new DimensionPicker();
    picker.setPointerEventsEnabled(true);
    const actions = eventsOf(stage.render(picker), ['action']);
    await tap('pen', cellOf(picker, 12, 3));
    await tap('pen', cellOf(picker, 2, 3));
    expect([picker.getValue(), actions.length]).toEqual([new Size(2, 3), 1]);
  });

  it('catches the mouse only as far as the page reaches', () => {
    const picker = stage.render(new DimensionPicker());
    stage.element.style.paddingTop = `${innerHeight - 240}px`;
    dispatchEvent(new Event('resize'));
    expect(picker.getElementByClass('goog-dimension-picker-mousecatcher').style.cssText).toBe(
      'width: 20em; height: 10em;',
    );
  });

  function inContainer() {
    const container = new goog.ui.Container();
    container.addChild(new DimensionPicker(), true);
    return stage.render(container);
  }

  it('starts again when its parent is shown', () => {
    const container = inContainer();
    container.getChildAt(0).setValue(3, 3);
    container.setVisible(false);
    container.setVisible(true);
    expect(container.getChildAt(0).getValue()).toEqual(new Size(1, 1));
  });

  itPassesAxe('is accessible in a container', () => void inContainer());

  it('holds a right-to-left parent by its right edge, so as to grow leftwards', () => {
    const container = new goog.ui.Container();
    const picker = new DimensionPicker();
    picker.setRightToLeft(true);
    container.addChild(picker, true);
    const element = stage.render(container).getElement();
    element.style.cssText = 'position: absolute; left: 300px';
    picker.setValue(2, 2);
    const before = element.getBoundingClientRect();
    picker.setValue(8, 2);
    const after = element.getBoundingClientRect();
    expect([element.style.left, after.right, after.left < before.left]).toEqual([
      '',
      before.right,
      true,
    ]);
  });
});
