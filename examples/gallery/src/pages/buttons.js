goog.module('gallery.pages.buttons');

const Button = goog.require('goog.ui.Button');
const ButtonSide = goog.require('goog.ui.ButtonSide');
const Css3ButtonRenderer = goog.require('goog.ui.Css3ButtonRenderer');
const CustomButton = goog.require('goog.ui.CustomButton');
const FlatButtonRenderer = goog.require('goog.ui.FlatButtonRenderer');
const ImagelessButtonRenderer = goog.require('goog.ui.ImagelessButtonRenderer');
const LinkButtonRenderer = goog.require('goog.ui.LinkButtonRenderer');
const ToggleButton = goog.require('goog.ui.ToggleButton');
const {say, section} = goog.require('gallery.page');

exports.show = () => {
  const looks = section('One button, many renderers');
  for (const button of [
    new CustomButton('Custom'),
    new Button('Native'),
    new Button('Flat', FlatButtonRenderer.getInstance()),
    new Button('CSS3', Css3ButtonRenderer.getInstance()),
    new Button('Imageless', ImagelessButtonRenderer.getInstance()),
    new Button('Link', LinkButtonRenderer.getInstance()),
  ]) {
    button.render(looks);
    button.listen('action', () => say(`Pressed ${button.getCaption()}`));
  }

  const group = section('Toggles, joined');
  for (const [caption, side] of [
    ['Walk', ButtonSide.END],
    ['Cycle', ButtonSide.BOTH],
    ['Train', ButtonSide.START],
  ]) {
    const toggle = new ToggleButton(caption);
    toggle.render(group);
    toggle.setCollapsed(side);
    toggle.listen('action', () => say(`${caption}: ${toggle.isChecked()}`));
  }

  const disabled = new CustomButton('Sold out');
  disabled.setEnabled(false);
  disabled.render(section('Disabled'));
};
