import {records} from './inputs.js';

export const namespaces = ['goog.ui.Menu', 'goog.ui.MenuItem'];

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
};
