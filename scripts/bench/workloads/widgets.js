import {list, records, sentence} from './inputs.js';

export const namespaces = [
  'goog.ui.Menu',
  'goog.ui.MenuItem',
  'goog.ui.Toolbar',
  'goog.ui.ToolbarButton',
  'goog.ui.ToolbarSeparator',
  'goog.ui.ToolbarToggleButton',
  'goog.ui.DatePicker',
  'goog.ui.ac',
  'goog.ui.tree.TreeControl',
];

export const workloads = {
  'render and dispose of a menu': {
    input: (scale) => records(1000 * scale),
    run({ui}, items) {
      const menu = new ui.Menu();
      for (const {name, id} of items) menu.addChild(new ui.MenuItem(name, id), true);
      menu.render();
      const shown = menu.getElement().childElementCount;
      menu.dispose();
      return shown;
    },
  },
  'decorate a toolbar': {
    input(scale) {
      const group =
        '<div class="goog-toolbar-button">Cut</div> <div class="goog-toolbar-button">Copy</div> <div class="goog-toolbar-toggle-button">Bold</div> <hr>';
      return Object.assign(document.createElement('div'), {innerHTML: group.repeat(10 * scale)});
    },
    run({ui}, template) {
      const element = document.body.appendChild(template.cloneNode(true));
      const toolbar = new ui.Toolbar();
      toolbar.decorate(element);
      const found = toolbar.getChildCount();
      toolbar.dispose();
      element.remove();
      return found;
    },
  },
  'expand a tree': {
    input: (scale) => list(5000 * scale, () => sentence(2)),
    run({ui}, labels) {
      const tree = new ui.tree.TreeControl('root');
      const nodes = [tree];
      labels.forEach((label, at) =>
        nodes.push(nodes[Math.floor(at / 10)].add(tree.createNode(label))),
      );
      tree.render();
      tree.expandAll();
      const rows = tree.getElement().getElementsByClassName('goog-tree-row').length;
      tree.dispose();
      return rows;
    },
  },
  'filter suggestions': {
    input: (scale) => list(10_000 * scale, (at) => `${sentence(3)} ${at}`),
    run({ui}, rows) {
      const field = document.body.appendChild(document.createElement('input'));
      const completer = ui.ac.createSimpleAutoComplete(rows, field, false, true);
      field.focus();
      // Common, rare, and mistyped.
      const shown = [rows[0].slice(0, 2), `${rows.length - 1}`, `${rows[0].slice(0, 4)}q`].map(
        (text) => {
          field.value = text;
          completer.update();
          return completer.getAllSuggestions();
        },
      );
      completer.dispose();
      field.remove();
      return shown;
    },
  },
  'page a DatePicker': {
    input: (scale) => 24 * scale,
    run({ui}, months) {
      const picker = new ui.DatePicker(new Date(2021, 8, 15));
      picker.render();
      for (let month = 0; month < months; month++) picker.nextMonth();
      const text = picker.getElement().textContent;
      picker.dispose();
      return text;
    },
  },
};
