goog.module('gallery.pages.menus');

const CheckBoxMenuItem = goog.require('goog.ui.CheckBoxMenuItem');
const Menu = goog.require('goog.ui.Menu');
const MenuButton = goog.require('goog.ui.MenuButton');
const MenuItem = goog.require('goog.ui.MenuItem');
const MenuSeparator = goog.require('goog.ui.MenuSeparator');
const PopupMenu = goog.require('goog.ui.PopupMenu');
const SubMenu = goog.require('goog.ui.SubMenu');
const dom = goog.require('goog.dom');
const menuBar = goog.require('goog.ui.menuBar');
const {say, section} = goog.require('gallery.page');

function menuOf(items, menu = new Menu()) {
  for (const item of items)
    menu.addChild(typeof item === 'string' ? new MenuItem(item) : item, true);
  menu.listen('action', ({target}) => say(`Chose ${target.getCaption()}`));
  return menu;
}

exports.show = () => {
  const share = new SubMenu('Share');
  share.addItem(new MenuItem('By link'));
  share.addItem(new MenuItem('By mail'));
  const print = new MenuItem('Print');
  print.setEnabled(false);
  const offline = new CheckBoxMenuItem('Keep offline');
  offline.setChecked(true);
  const items = ['Rename', share, print, new MenuSeparator(), offline];
  new MenuButton('Document', menuOf(items)).render(section('Menu button'));

  const bar = menuBar.create();
  for (const [caption, ...commands] of [
    ['File', 'New', 'Open'],
    ['Edit', 'Undo', 'Redo'],
  ]) {
    const button = new MenuButton(caption, menuOf(commands));
    button.setPreferredAriaRole('menuitem');
    bar.addChild(button, true);
  }
  bar.render(section('Menu bar'));

  const card = dom.createDom(
    'div',
    {class: 'card', tabIndex: 0},
    'Right-click here',
  );
  section('Context menu', card);
  const popup = menuOf(['Pin', 'Archive'], new PopupMenu());
  popup.render();
  popup.attach(card, undefined, undefined, true);
};
