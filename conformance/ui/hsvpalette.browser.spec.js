import {difference, drive} from '../support/spec.js';
import {drag, eventsOf, hover, itPassesAxe, useStage} from '../support/widgets.js';
import {PICKER_STYLE} from '../support/widgets/colors.js';

const {HsvaPalette, HsvPalette} = goog.ui;
const stage = useStage();
beforeEach(() => void stage.add(PICKER_STYLE));

const partOf = (palette, name) => palette.getElement().querySelector(`[class$=-palette-${name}]`);
async function type(palette, text) {
  partOf(palette, 'input').select();
  await drive('keyboard.insertText', text);
}

describe('goog.ui.HsvPalette', () => {
  it('shows its colour in its handles, its swatch and its field', () => {
    const palette = stage.render(new HsvPalette(null, 'teal'));
    const actions = eventsOf(palette, ['action']);
    const {left, top} = partOf(palette, 'hs-handle').style;
    expect([left, top, partOf(palette, 'input').value, palette.getAlpha()]).toEqual([
      '97px',
      '-3px',
      '#008080',
      1,
    ]);
    palette.setColor('#fff', true);
    palette.setHsv();
    palette.setHsv(null, null, 51);
    expect([palette.getColor(), partOf(palette, 'v-handle').style.top, actions.length]).toEqual([
      '#333333',
      '158px',
      1,
    ]);
    expect(partOf(palette, 'swatch').style.backgroundColor).toBe('rgb(51, 51, 51)');
    expect(palette.canDecorate(stage.element)).toBeFalse();
  });

  it('follows the mouse to the edge of the square, until it is let go', async () => {
    const palette = stage.render(new HsvPalette());
    await drag('mouse', partOf(palette, 'hs-image'), [0, -150]);
    await hover(partOf(palette, 'hs-image'));
    expect(palette.getColor()).toBe('#00ffff');
  });

  it('takes a typed colour once it is whole, and leaves the text as it is', async () => {
    const palette = stage.render(new HsvPalette());
    await type(palette, '#12345');
    expect(palette.getColor()).toBe('#ff0000');
    await type(palette, 'ABCDEF');
    expect([palette.getColor(), partOf(palette, 'input').value]).toEqual(['#abcdef', 'ABCDEF']);
  });

  difference(
    'accessibility',
    '`goog.ui.HsvPalette` and `HsvaPalette` follow a touch.',
    async () => {
      const palette = stage.render(new HsvaPalette());
      await drag('touch', partOf(palette, 'v-image'), [0, 60]);
      await drag('touch', partOf(palette, 'a-image'), [0, 50], {cancel: true});
      return [palette.getColor(), palette.getAlpha()];
    },
    {original: ['#ff0000', 1], ours: ['#330000', 0.25]},
  );

  itPassesAxe('is accessible', () => void stage.render(new HsvaPalette()));
});

describe('goog.ui.HsvaPalette', () => {
  it('is opaque by default, and takes null for transparent', () => {
    const colors = [undefined, null].map((alpha) =>
      new HsvaPalette(null, null, alpha).getColorRgbaHex(),
    );
    expect(colors).toEqual(['#ff0000ff', '#ff000000']);
  });

  it('has an opacity beside its colour', async () => {
    const palette = stage.render(new HsvaPalette(null, 'blue', 0.5));
    expect([palette.getColorRgbaHex(), partOf(palette, 'swatch').style.opacity]).toEqual([
      '#0000ff7f',
      '0.5',
    ]);
    palette.setColorRgbaHex('#1233');
    expect([palette.getColor(), palette.getAlpha()]).toEqual(['#112233', 0.2]);
    palette.setColor('red');
    expect(partOf(palette, 'input').value).toBe('#ff0000ff');
    await drag('pen', partOf(palette, 'a-image'), [0, 150]);
    expect(palette.getColorRgbaHex()).toBe('#ff000000');
    await type(palette, '#00ff0033');
    expect([palette.getColor(), palette.getAlpha()]).toEqual(['#00ff00', 0.2]);
  });
});
