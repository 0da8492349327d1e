import {expectCalls} from '../support/calls.js';
import {difference} from '../support/spec.js';
import {click, eventsOf, hover, itPassesAxe, press, useStage} from '../support/widgets.js';
import {PICKER_STYLE} from '../support/widgets/colors.js';

const {ColorPicker, PopupColorPicker} = goog.ui;
const stage = useStage();
beforeEach(() => void stage.add(PICKER_STYLE));

const cellsOf = (picker) => picker.getElement().querySelectorAll('td');

describe('goog.ui.ColorPicker', () => {
  it('makes its palette when it first needs one', () => {
    expectCalls(stage.own(new ColorPicker()), [
      ['canDecorate', stage.element, false],
      ['getColors', null],
      ['getSize', null],
      ['getSelectedIndex', -1],
      ['addColors', ['red', 'lime', 'blue'], undefined],
      ['getSize', new goog.math.Size(5, 1)],
      ['setColumnCount', 2, undefined],
      ['getSize', new goog.math.Size(2, 2)],
      ['setSelectedColor', '#00f', undefined],
      ['getSelectedIndex', 2],
      ['setSelectedIndex', 1, undefined],
      ['getSelectedColor', '#00ff00'],
      ['setFocusable', false, undefined],
      ['isFocusable', false],
    ]);
  });

  it('turns the action of its palette into a change', async () => {
    const picker = stage.render(ColorPicker.createSimpleColorGrid());
    const events = eventsOf(picker, ['change']);
    picker.focus();
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect([picker.getSelectedColor(), cellsOf(picker).length, events]).toEqual([
      '#ffcccc',
      70,
      ['change'],
    ]);
  });

  difference(
    'plain-fault',
    'A `goog.ui.ColorPicker` can leave the document and enter it again.',
    async () => {
      const picker = stage.render(ColorPicker.createSimpleColorGrid());
      const events = eventsOf(picker, ['change']);
      picker.exitDocument();
      picker.enterDocument();
      await click(cellsOf(picker)[0]);
      return events;
    },
    {original: {thrown: jasmine.any(Error)}, ours: ['change']},
  );
});

describe('goog.ui.PopupColorPicker', () => {
  let picker, opener;
  const isOpen = () => picker.getPopup().isVisible();
  beforeEach(async () => {
    await hover([600, 600]);
    opener = stage.add('<button style="margin: 200px">Colour</button>');
    picker = stage.render(new PopupColorPicker());
  });

  it('opens under what it is attached to, and closes on a pick', async () => {
    picker.attach(opener);
    const changes = eventsOf(picker, ['change']);
    await click(opener);
    const gap =
      picker.getElement().getBoundingClientRect().top - opener.getBoundingClientRect().bottom;
    expect([isOpen(), gap, picker.getLastTarget()]).toEqual([true, 0, opener]);
    await click(cellsOf(picker.getColorPicker())[9]);
    expect([isOpen(), picker.getSelectedColor(), changes.length, document.activeElement]).toEqual([
      false,
      '#ff0000',
      1,
      opener,
    ]);
  });

  it('can open on hover, at other corners', async () => {
    picker.setShowOnHover(true);
    picker.setFocusable(false);
    picker.setPinnedCorner(goog.positioning.Corner.BOTTOM_LEFT);
    picker.setPopupCorner(goog.positioning.Corner.TOP_LEFT);
    picker.attach(opener);
    await hover(opener);
    expect(picker.getElement().getBoundingClientRect().bottom).toBe(
      opener.getBoundingClientRect().top,
    );
  });

  it('keeps its settings', () => {
    expectCalls(picker, [
      ['canDecorate', opener, false],
      ['addColors', ['red'], undefined],
      ['clearColors', undefined],
      ...[
        ['AutoHide', false],
        ['AutoHideRegion', opener],
        ['AllowAutoFocus', false],
        ['ToggleMode', false],
        ['RememberSelection', true],
      ].flatMap(([name, value]) => [
        [`set${name}`, value, undefined],
        [`get${name}`, value],
      ]),
    ]);
  });

  difference(
    'plain-fault',
    '`goog.ui.PopupColorPicker#detach` stops an element from opening it.',
    async () => {
      picker.attach(opener);
      picker.detach(opener);
      await click(opener);
      return isOpen();
    },
    {original: true, ours: false},
  );

  difference(
    'accessibility',
    'Enter or Space on an attached element opens a `goog.ui.PopupColorPicker`, and Escape closes it.',
    async () => {
      picker.attach(opener);
      opener.focus();
      await press('Space');
      const opened = isOpen();
      await press('Escape');
      return [opened, isOpen(), document.activeElement === opener];
    },
    {original: [false, false, true], ours: [true, false, true]},
  );

  itPassesAxe('is accessible', async () => {
    picker.attach(opener);
    await click(opener);
  });
});
