import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

const flag = fc.boolean();
const index = fc.integer({min: -1, max: 5});
const word = fc.constantFrom('a', 'b', 'apple', 'a b', '<i>');
const STYLE = `<style>
  .goog-menu {position: absolute; width: 100px; background: white} .goog-menuitem {height: 20px}
  .goog-inline-block {display: inline-block} .goog-menu-button {margin-left: 200px; width: 80px}
</style>`;
const KEYS = [
  'ArrowDown',
  'ArrowDown',
  'ArrowUp',
  'ArrowLeft',
  'ArrowRight',
  'Enter',
  'Space',
  'Escape',
  'End',
  'b',
];
const TARGETS = '.goog-menu-button, .goog-menuitem, .goog-menuheader';

/** The original asks for these only to stop listening, which happens anyway. */
const ignore = ['getParent', 'getElement'];

/** One of each kind of item. */
function addItems({lib, watch}, owner) {
  const sub = watch(
    new lib.ui.SubMenu('more', null, null, watch(new lib.ui.SubMenuRenderer())),
    'sub',
  );
  const inner = watch(new lib.ui.SubMenu('inner'), 'inner');
  const plain = watch(
    new lib.ui.MenuItem('bee', null, null, watch(new lib.ui.MenuItemRenderer())),
    'bee',
  );
  plain.setMnemonic(lib.events.KeyCodes.B);
  inner.addItem(new lib.ui.MenuItem('z'));
  for (const item of [new lib.ui.MenuItem('x'), inner]) sub.addItem(item);
  const others = [
    new lib.ui.MenuHeader('head'),
    new lib.ui.MenuSeparator(),
    new lib.ui.CheckBoxMenuItem('box'),
    new lib.ui.Option('ant'),
  ];
  for (const item of [sub, plain, ...others]) owner.addItem(watch(item));
}

const onItem = (method, arbitrary = flag) => [
  ({widget}, at, value) => widget.getItemAt(at)?.[method]?.(value),
  index,
  arbitrary,
];
const ITEM_ACTIONS = {
  add: [({lib, widget}, caption) => widget.addItem(new lib.ui.Option(caption)), word],
  insert: [({lib, widget}, caption) => widget.addItemAt(new lib.ui.MenuItem(caption), 0), word],
  enableItem: onItem('setEnabled'),
  showItem: onItem('setVisible'),
  checkItem: onItem('setChecked'),
  makeCheckable: onItem('setCheckable'),
  makeSelectable: onItem('setSelectable'),
  rename: onItem('setCaption', word),
};

describe('the buttons', () => {
  const looks = {
    native: (lib) => new lib.ui.NativeButtonRenderer(),
    plain: (lib) => new lib.ui.ButtonRenderer(),
    custom: (lib) => new lib.ui.CustomButtonRenderer(),
  };
  for (const [look, newRenderer] of Object.entries(looks)) {
    compareWidgets(`with the ${look} look`, {
      create({lib, watch, stage}) {
        const button = watch(new lib.ui.ToggleButton('Go', watch(newRenderer(lib))));
        button.setTooltip('Tip');
        button.setValue('v');
        button.render(stage);
        return button;
      },
      calls: {
        'setEnabled setChecked setVisible': [flag],
        'setValue setTooltip setCaption': [word],
        setCollapsed: [fc.nat(3)],
        'getValue getTooltip': [],
      },
      runs: 3,
      input: {targets: '.goog-button, .goog-custom-button', keys: ['Enter', 'Space'], steps: 12},
    });
  }
});

describe('goog.ui.Menu', () => {
  const steps = {
    calls: {
      'setVisible setEnabled setAllowAutoFocus setAllowHighlightDisabled': [flag],
      'setHighlightedIndex removeItemAt': [index],
      highlightNextPrefix: [word],
      'highlightNext highlightPrevious getItemCount': [],
    },
    actions: {
      ...ITEM_ACTIONS,
      showSubMenu: onItem('showSubMenu'),
      alignToEnd: onItem('setAlignToEnd'),
    },
  };

  compareWidgets('a rendered one', {
    markup: STYLE,
    create(scene) {
      const menu = scene.watch(
        new scene.lib.ui.Menu(null, scene.watch(new scene.lib.ui.MenuRenderer())),
        'menu',
      );
      addItems(scene, menu);
      menu.setFocusable(true);
      menu.render(scene.stage);
      return menu;
    },
    ...steps,
    ignore,
    input: {targets: TARGETS, keys: KEYS, steps: 40},
  });

  compareWidgets('a decorated one', {
    markup: `${STYLE}<ul dir="rtl"><li class="goog-menuitem goog-menuitem-highlight">a <b class="goog-menuitem-accel">A</b></li><hr id="rule">
      <li class="goog-option goog-option-selected">b</li> <li class="goog-menuitem"><div class="goog-menuitem-content">c</div></li>
      <li class="goog-submenu">d<div class="goog-menu"><p class="goog-menuitem">e</p></div></li></ul>`,
    create({lib, watch, stage}) {
      const menu = watch(new lib.ui.Menu(null, watch(new lib.ui.MenuRenderer())));
      menu.decorate(stage.lastChild);
      return menu;
    },
    ...steps,
    runs: 5,
  });
});

const BUTTON_CALLS = {
  'setOpen setEnabled setVisible setAlignMenuToStart setScrollOnOverflow': [flag],
  'setCloseOnEnterOrSpace setSelectFirstOnEnterOrSpace setRenderMenuAsSibling': [flag],
  removeItemAt: [index],
};

describe('goog.ui.MenuButton', () => {
  compareWidgets('a rendered one', {
    markup: STYLE,
    create(scene) {
      const {lib, watch, stage} = scene;
      const button = watch(
        new lib.ui.MenuButton(
          'File',
          watch(new lib.ui.Menu(), 'menu'),
          watch(new lib.ui.MenuButtonRenderer()),
        ),
        'button',
      );
      addItems(scene, button);
      button.render(stage);
      return button;
    },
    calls: BUTTON_CALLS,
    ignore,
    actions: {
      ...ITEM_ACTIONS,
      moveButton: [({stage}, top) => void (stage.style.paddingTop = `${top}px`), fc.nat(700)],
    },
    input: {targets: TARGETS, keys: KEYS, runs: 2},
  });
});

describe('goog.ui.Select', () => {
  const steps = {
    calls: {
      ...BUTTON_CALLS,
      setSelectedIndex: [index],
      'setValue setDefaultCaption': [word],
      'getValue getSelectedIndex': [],
    },
    actions: ITEM_ACTIONS,
  };

  compareWidgets('a rendered one', {
    markup: STYLE,
    create({lib, watch, stage}) {
      const select = watch(new lib.ui.Select('Pick'), 'select');
      watch(select.getMenu(), 'menu');
      for (const item of [
        new lib.ui.Option('a'),
        new lib.ui.MenuSeparator(),
        new lib.ui.MenuItem('b'),
      ])
        select.addItem(watch(item));
      select.render(stage);
      return select;
    },
    ...steps,
    input: {targets: TARGETS, keys: KEYS},
  });

  compareWidgets('a decorated one', {
    markup: `${STYLE}<div> <div class="goog-menu"><p class="goog-option" aria-label="A">a</p><hr><p class="goog-menuitem">b</p></div></div>`,
    create({lib, watch, stage}) {
      const select = watch(new lib.ui.Select(null, null, watch(new lib.ui.MenuButtonRenderer())));
      select.decorate(stage.lastChild);
      return select;
    },
    ...steps,
    runs: 5,
  });
});

describe('goog.ui.PopupMenu', () => {
  compareWidgets('with three-state items', {
    markup: `${STYLE}<p id="anchor" tabindex="0" style="width: 100px; margin-left: 200px">Open</p>`,
    create({lib, watch, stage}) {
      const menu = watch(new lib.ui.PopupMenu(), 'menu');
      for (const isAlways of [false, true])
        menu.addItem(watch(new lib.ui.TriStateMenuItem('t', null, null, null, isAlways)));
      menu.render(stage);
      menu.attach(document.getElementById('anchor'), lib.positioning.Corner.BOTTOM_START);
      return menu;
    },
    calls: {
      showAt: [fc.nat(1400), fc.nat(800)],
      setToggleMode: [flag],
      'hide isOrWasRecentlyVisible getAttachedElement': [],
    },
    actions: {check: onItem('setCheckedState', fc.nat(2))},
    runs: 8,
    input: {
      targets: '#anchor, .goog-tristatemenuitem',
      keys: ['ArrowDown', 'Enter', 'Space', 'Escape'],
    },
  });
});

describe('goog.ui.FilteredMenu', () => {
  compareWidgets('with several entries', {
    markup: STYLE,
    create({lib, watch, stage}) {
      const menu = watch(new lib.ui.FilteredMenu(), 'menu');
      const observer = new lib.ui.FilterObservingMenuItem('new');
      observer.setObserver((item, filter) => item.setCaption(filter));
      const items = ['ab', 'b a', 'Ba-b'].map((caption) => new lib.ui.MenuItem(caption));
      for (const item of [...items, new lib.ui.MenuSeparator(), observer])
        menu.addItem(watch(item));
      menu.setAllowMultiple(true);
      menu.render(stage);
      return menu;
    },
    calls: {
      'setFilter setFilterLabel': [fc.string({unit: fc.constantFrom(...'ab, '), maxLength: 4})],
      'setVisible setAllowMultiple': [flag],
      setFilterFromIndex: [fc.nat(2)],
      'highlightNext getEnteredItems getFilter': [],
    },
    input: {
      targets: '.goog-menu-filter',
      keys: ['a', 'b', ',', 'Backspace', 'ArrowDown', 'Enter', 'Home'],
    },
  });
});

describe('goog.ui.SelectionMenuButton', () => {
  compareWidgets('a rendered one', {
    markup: STYLE,
    create({lib, watch, stage}) {
      const button = watch(new lib.ui.SelectionMenuButton());
      button.render(stage);
      return button;
    },
    calls: {'setEnabled setOpen': [flag], setSelectionState: [fc.nat(2)], getSelectionState: []},
    runs: 4,
    input: {targets: `${TARGETS}, input`, keys: ['ArrowDown', 'Enter'], steps: 15},
  });
});
