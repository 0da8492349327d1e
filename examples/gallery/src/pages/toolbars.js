goog.module('gallery.pages.toolbars');

const Option = goog.require('goog.ui.Option');
const Toolbar = goog.require('goog.ui.Toolbar');
const ToolbarButton = goog.require('goog.ui.ToolbarButton');
const ToolbarColorMenuButton = goog.require('goog.ui.ToolbarColorMenuButton');
const ToolbarSelect = goog.require('goog.ui.ToolbarSelect');
const ToolbarSeparator = goog.require('goog.ui.ToolbarSeparator');
const ToolbarToggleButton = goog.require('goog.ui.ToolbarToggleButton');
const dom = goog.require('goog.dom');
const {say, section} = goog.require('gallery.page');

/** The icons are those of editortoolbar.css. */
function withIcon(Type, icon, label) {
  const button = new Type(dom.createDom('div', `tr-icon tr-${icon}`));
  button.setTooltip(label);
  button.setAriaLabel(label);
  return button;
}

exports.show = () => {
  const size = new ToolbarSelect();
  size.setAriaLabel('Size');
  for (const name of ['Small', 'Normal', 'Large'])
    size.addItem(new Option(name));
  size.setSelectedIndex(1);

  const toolbar = new Toolbar();
  for (const control of [
    withIcon(ToolbarButton, 'undo', 'Undo'),
    withIcon(ToolbarButton, 'redo', 'Redo'),
    new ToolbarSeparator(),
    size,
    withIcon(ToolbarToggleButton, 'bold', 'Bold'),
    withIcon(ToolbarToggleButton, 'italic', 'Italic'),
    withIcon(ToolbarColorMenuButton, 'foreColor', 'Colour'),
    new ToolbarSeparator(),
    withIcon(ToolbarButton, 'insertOrderedList', 'Numbered list'),
    withIcon(ToolbarButton, 'image', 'Picture'),
  ])
    toolbar.addChild(control, true);
  toolbar.render(section('Toolbar'));
  toolbar.listen('action', ({target}) =>
    say(target.getAriaLabel() || target.getCaption()),
  );
};
