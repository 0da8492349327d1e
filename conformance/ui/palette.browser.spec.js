import {difference} from '../support/spec.js';
import {click, eventsOf, hover, itPassesAxe, press, tap, useStage} from '../support/widgets.js';

const {ColorPalette, CustomColorPalette, Palette, PaletteRenderer} = goog.ui;
const stage = useStage();

const itemsOf = (letters) => [...letters].map((letter) => goog.dom.createDom('B', null, letter));
const rowsOf = (palette) =>
  [...palette.getElement().querySelectorAll('tr')].map((row) => row.textContent);
function paletteOf(letters, columns) {
  const palette = new Palette(itemsOf(letters));
  if (columns) palette.setSize(columns);
  return stage.render(palette);
}

describe('goog.ui.Palette', () => {
  it('lays its items out in a square, or in the columns that it is given', () => {
    expect(rowsOf(paletteOf('abcde'))).toEqual(['abc', 'de', '']);
    const palette = paletteOf('abcde', 2);
    palette.setCaption('ignored');
    expect([rowsOf(palette), palette.getSize().height, palette.getCaption()]).toEqual([
      ['ab', 'cd', 'e'],
      3,
      '',
    ]);
    expect(() => palette.setSize(3)).toThrowError('Component already rendered');
  });

  it('names a refilled cell by its own title before that of its item', () => {
    const palette = paletteOf('a');
    const cell = palette.getElement().querySelector('td');
    cell.title = 'cell';
    palette.setContent([goog.dom.createDom('I', {title: 'item'})]);
    expect(cell.getAttribute('aria-label')).toBe('cell');
  });

  it('gains rows for more content, and keeps them for less', () => {
    const palette = paletteOf('ab', 2);
    palette.setContent(itemsOf('vwxyz'));
    expect(rowsOf(palette)).toEqual(['vw', 'xy', 'z']);
    palette.setContent(itemsOf('q'));
    expect(rowsOf(palette)).toEqual(['q', '', '']);
  });

  difference(
    'plain-fault',
    'A rendered `goog.ui.Palette` takes null for its content.',
    () => {
      const palette = paletteOf('a');
      palette.setContent(null);
      return rowsOf(palette);
    },
    {original: {thrown: jasmine.any(TypeError)}, ours: ['']},
  );

  it('highlights under the mouse, and selects by a click or a tap', async () => {
    const palette = paletteOf('abcd');
    const items = palette.getContent();
    const actions = eventsOf(palette, ['action']);
    await hover(items[2]);
    expect([palette.getHighlightedIndex(), items[2].parentNode.className]).toEqual([
      2,
      'goog-palette-cell goog-control-hover goog-palette-cell-hover',
    ]);
    expect(palette.getElement().getAttribute('aria-activedescendant')).toBe(items[2].parentNode.id);
    await click(items[1]);
    expect([palette.getSelectedItem(), items[1].parentNode.ariaSelected]).toEqual([
      items[1],
      'true',
    ]);
    await tap('pen', items[3]);
    expect([palette.getSelectedIndex(), actions.length]).toEqual([3, 2]);
    await hover([600, 600]);
  });

  it('moves by the keys, wrapping sideways only', async () => {
    const palette = paletteOf('abcde', 2);
    const moves = [];
    palette.listen(
      Palette.EventType.AFTER_HIGHLIGHT,
      () => void moves.push(palette.getHighlightedIndex()),
    );
    palette.getElement().focus();
    await press(
      'ArrowDown',
      'ArrowUp',
      'ArrowLeft',
      'ArrowUp',
      'ArrowRight',
      'ArrowDown',
      'Home',
      'End',
      'Space',
    );
    expect([moves, palette.getSelectedIndex()]).toEqual([[0, 4, 2, 3, 0, 4], 4]);
  });

  difference(
    'accessibility',
    'The arrow keys go the way that they point in a right-to-left `goog.ui.Palette`, and its focusable root has a role.',
    async () => {
      stage.element.dir = 'rtl';
      const palette = paletteOf('abc', 3);
      palette.setHighlightedIndex(1);
      palette.getElement().focus();
      await press('ArrowLeft');
      return [palette.getHighlightedIndex(), palette.getElement().role];
    },
    {original: [0, null], ours: [2, 'group']},
  );

  it('cannot decorate', () => {
    const renderer = PaletteRenderer.getInstance();
    expect([renderer.canDecorate(stage.element), renderer.decorate(null, stage.element)]).toEqual([
      false,
      null,
    ]);
  });
});

describe('goog.ui.ColorPalette', () => {
  it('names its swatches, and selects a colour however it is written', () => {
    const palette = stage.render(new ColorPalette(['#f00', 'blue']));
    const names = () => palette.getContent().map((swatch) => swatch.parentNode.ariaLabel);
    expect(names()).toEqual(['RGB (255, 0, 0)', 'blue']);
    palette.setSelectedColor('rgb(0,0,255)');
    expect([palette.getSelectedIndex(), palette.getSelectedColor()]).toEqual([1, '#0000ff']);
    palette.setSelectedColor('nonsense');
    expect(palette.getSelectedColor()).toBeNull();
    palette.setColors(['#000'], ['Night']);
    expect([names(), palette.getColors(), palette.getLabels()]).toEqual([
      ['Night'],
      ['#000'],
      ['Night'],
    ]);
  });

  difference(
    'stricter',
    'A colour of a `goog.ui.ColorPalette` cannot set other styles.',
    () => new ColorPalette(['red; position: fixed']).getContent()[0].style.position,
    {original: 'fixed', ours: ''},
  );

  itPassesAxe('is accessible, with a highlight', () =>
    stage.render(new CustomColorPalette(['red', 'green', 'blue'])).setHighlightedIndex(1),
  );
});

describe('goog.ui.CustomColorPalette', () => {
  it('asks for a colour in its last cell, and refuses what is none', async () => {
    const palette = stage.render(new CustomColorPalette(['red']));
    const actions = eventsOf(palette, ['action']);
    spyOn(window, 'prompt').and.returnValues('mud', 'lime');
    spyOn(window, 'alert');
    palette.getElement().focus();
    await press('End', 'Enter');
    expect(window.alert).toHaveBeenCalledOnceWith('ERROR: "mud" is not a valid color.');
    await press('Enter');
    expect([palette.getColors(), palette.getSelectedColor()]).toEqual([
      ['red', '#00ff00'],
      '#00ff00',
    ]);
    await press('Home', 'Enter');
    expect([palette.getSelectedColor(), actions.length]).toEqual(['#ff0000', 2]);
  });
});
