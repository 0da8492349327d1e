goog.module('gallery.pages.choices');

const Checkbox = goog.require('goog.ui.Checkbox');
const ComboBox = goog.require('goog.ui.ComboBox');
const ComboBoxItem = goog.require('goog.ui.ComboBoxItem');
const FilteredMenu = goog.require('goog.ui.FilteredMenu');
const MenuButton = goog.require('goog.ui.MenuButton');
const MenuItem = goog.require('goog.ui.MenuItem');
const Option = goog.require('goog.ui.Option');
const Select = goog.require('goog.ui.Select');
const dom = goog.require('goog.dom');
const {say, section} = goog.require('gallery.page');

const TEAS = ['Assam', 'Ceylon', 'Darjeeling', 'Oolong', 'Rooibos', 'Sencha'];

exports.show = () => {
  const boxes = section('Checkboxes');
  for (const [caption, state] of [
    ['Milk', Checkbox.State.CHECKED],
    ['Sugar', Checkbox.State.UNCHECKED],
    ['Biscuits', Checkbox.State.UNDETERMINED],
  ]) {
    const label = dom.createDom('span', null, caption);
    const row = boxes.appendChild(dom.createDom('div', 'row', label));
    const checkbox = new Checkbox(state);
    checkbox.setLabel(label);
    checkbox.renderBefore(label);
    checkbox.listen('change', () =>
      say(`${row.textContent}: ${checkbox.isChecked()}`),
    );
  }

  const select = new Select();
  select.setAriaLabel('Tea');
  for (const tea of TEAS) select.addItem(new Option(tea));
  select.setSelectedIndex(0);
  select.render(section('Select'));
  select.listen('change', () => say(select.getValue()));

  const combo = new ComboBox();
  combo.setUseDropdownArrow(true);
  combo.setDefaultText('Type or choose');
  for (const tea of TEAS) combo.addItem(new ComboBoxItem(tea));
  combo.render(section('Combo box'));
  combo.listen('change', () => say(combo.getValue()));

  const filtered = new FilteredMenu();
  filtered.setFilterLabel('Search');
  for (const tea of TEAS) filtered.addChild(new MenuItem(tea), true);
  filtered.listen('aftershow', () => filtered.getFilterInputElement().focus());
  const teas = new MenuButton('All teas', filtered);
  teas.setFocusablePopupMenu(true);
  teas.render(section('Filtered menu'));
  teas.listen('action', ({target}) => say(target.getCaption()));
};
