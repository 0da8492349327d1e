goog.module('gallery.pages.colors');

const ColorMenuButton = goog.require('goog.ui.ColorMenuButton');
const ColorPalette = goog.require('goog.ui.ColorPalette');
const HsvaPalette = goog.require('goog.ui.HsvaPalette');
const {say, section} = goog.require('gallery.page');

exports.show = () => {
  const palette = new ColorPalette([
    'crimson',
    'orange',
    'gold',
    'seagreen',
    'teal',
    'royalblue',
  ]);
  palette.setSize(6, 1);
  palette.setAriaLabel('Colours');
  palette.render(section('Palette'));
  palette.listen('action', () => say(palette.getSelectedColor()));

  const ink = new ColorMenuButton('Ink');
  ink.render(section('Menu button'));
  ink.setSelectedColor('#ff0000');
  ink.listen('action', () => say(ink.getSelectedColor()));

  const mixer = new HsvaPalette(
    undefined,
    '#2f7fd0',
    0.8,
    'goog-hsva-palette-sm',
  );
  mixer.render(section('Hue, saturation, value and alpha'));
  mixer.listen('action', () => say(mixer.getColorRgbaHex()));
};
