/** A chart of the classes of controls. Its letters are drawn too, so that no font is needed. */
import {box, fill, outlined, picture, stroke, transformed, type Pictures} from './shapes.js';

/** Each capital is five rows of three pixels, as octal digits. */
const LETTERS: Record<string, string> = {
  A: '25755',
  B: '65656',
  C: '34443',
  E: '74647',
  G: '34553',
  H: '55755',
  I: '72227',
  J: '11152',
  K: '55655',
  L: '44447',
  M: '57755',
  N: '65555',
  O: '25552',
  P: '65644',
  R: '65655',
  S: '34216',
  T: '72222',
  U: '55557',
  X: '55255',
};

/** Each class stands in its row, to the right of its parent. */
const CLASSES: Array<[name: string, parent: string, row: number]> = [
  ['Component', '', 0],
  ['Container', 'Component', 0],
  ['Toolbar', 'Container', 0],
  ['Control', 'Component', 2],
  ['Button', 'Control', 2],
  ['MenuButton', 'Button', 2],
  ['Select', 'MenuButton', 2],
  ['ToggleButton', 'Button', 4],
  ['Separator', 'Control', 5],
  ['Palette', 'Control', 6],
  ['ColorPalette', 'Palette', 6],
  ['EmojiPalette', 'Palette', 7],
  ['MenuItem', 'Control', 8],
  ['CheckBoxMenuItem', 'MenuItem', 8],
  ['Option', 'MenuItem', 9],
];

function text(word: string): string {
  const pixels = [...word.toUpperCase()].flatMap((letter, place) =>
    [...LETTERS[letter]].flatMap((row, y) =>
      [0, 1, 2].filter((x) => Number(row) & (4 >> x)).map((x) => box(place * 4 + x, y, 1, 1)),
    ),
  );
  return fill(pixels.join(''));
}

/** The top left corner of a class's box. */
function placeOf(name: string): [x: number, y: number] {
  const [, parent, row] = CLASSES.find(([other]) => other === name)!;
  return [parent ? placeOf(parent)[0] + 136 : 8, 10 + row * 34];
}

const shapes = CLASSES.map(([name, parent]) => {
  const [x, y] = placeOf(name);
  const [fromX, fromY] = placeOf(parent || name);
  const width = name.length * 8 + 10;
  const link =
    fromY === y ? `M${fromX} ${y + 11.5}H${x}` : `M${fromX + 20.5} ${fromY + 11}V${y + 11.5}H${x}`;
  return {
    link: stroke(link, '#777'),
    label:
      outlined(box(x + 0.5, y + 0.5, width, 22), '#e8f0fe', '#2f5597') +
      transformed(`translate(${x + 6} ${y + 6}) scale(2)`, text(name)),
  };
});

export const DIAGRAM: Pictures = {
  'ui_controls.jpg': picture(
    700,
    351,
    ...shapes.map(({link}) => link),
    ...shapes.map(({label}) => label),
  ),
};
