import {expectCalls} from '../support/calls.js';
import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';
import {
  centerOf,
  click,
  drag,
  eventsOf,
  hover,
  itPassesAxe,
  press,
  tap,
  useStage,
} from '../support/widgets.js';

const {
  CheckBoxMenuItem,
  Menu,
  MenuButton,
  MenuHeader,
  MenuItem,
  MenuSeparator,
  Option,
  Select,
  SubMenu,
} = goog.ui;
const {Corner} = goog.positioning;
const stage = useStage();
const tick = useFakeClock();
const attribute = (widget, name) => widget.getElement().getAttribute(name);
const highlighted = (menu) => menu.getHighlighted()?.getCaption();
const boxOf = (widget) => widget.getElement().getBoundingClientRect();
const mouseAway = () => hover([900, 600]);

beforeEach(() =>
  stage.add(`<style>
    .goog-menu {position: absolute; width: 100px} .goog-menuitem {height: 20px}
    .goog-inline-block {display: inline-block} .goog-menu-button {margin-left: 200px}
  </style>`),
);

/** Gives a menu, or what owns one, an item for each caption. */
function filled(owner, captions) {
  for (const caption of captions)
    owner.addItem(typeof caption === 'string' ? new MenuItem(caption) : caption);
  return owner;
}

describe('goog.ui.Menu', () => {
  it('renders items, headings and separators', () => {
    const menu = stage.render(filled(new Menu(), [new MenuHeader('H'), 'a', new MenuSeparator()]));
    expect([attribute(menu, 'class'), attribute(menu, 'role'), menu.getCssClass()]).toEqual([
      'goog-menu goog-menu-vertical',
      'menu',
      'goog-menu',
    ]);
    expect(menu.getItems().map((item) => attribute(item, 'class'))).toEqual([
      'goog-menuheader goog-menuheader-disabled',
      'goog-menuitem',
      'goog-menuseparator',
    ]);
    menu.getItemAt(2).setContent('ignored');
    expect([menu.getElement().textContent, attribute(menu.getItemAt(2), 'role')]).toEqual([
      'Ha',
      'separator',
    ]);
  });

  difference(
    'accessibility',
    'A `goog.ui.MenuHeader` has the role `menuitem`, and is disabled, since a menu may hold no other text.',
    () => attribute(stage.render(new MenuHeader('H')), 'role'),
    {original: null, ours: 'menuitem'},
  );

  it('disposes of the items that it removes', () => {
    const menu = stage.render(filled(new Menu(), 'ac'));
    menu.addItemAt(new MenuItem('b'), 1);
    const [a, b] = menu.getItems();
    menu.removeItemAt(1);
    menu.removeItem(a);
    expect([
      a.isDisposed(),
      b.isDisposed(),
      menu.getItemCount(),
      menu.getElement().textContent,
    ]).toEqual([true, true, 1, 'c']);
  });

  it('decorates a list, its groups and its rules', () => {
    const menu = stage.decorate(
      new Menu(),
      `<ul><li class="goog-menuheader">H</li><hr>
      <div class="goog-menu-content"><p class="goog-checkbox-menuitem">c</p></div>
      <li class="goog-option goog-option-selected">o</li><li class="goog-menuseparator"></li></ul>`,
    );
    expect(menu.getItems().map((item) => item.constructor)).toEqual([
      CheckBoxMenuItem,
      MenuHeader,
      goog.ui.Separator,
      Option,
      goog.ui.Separator,
    ]);
    expect([menu.getItemAt(3).isChecked(), stage.element.querySelector('hr')]).toEqual([
      true,
      null,
    ]);
  });

  it('moves to a point on the page, even while hidden', () => {
    const menu = stage.render(filled(new Menu(), 'a'));
    menu.setVisible(false);
    menu.setPosition(30, 40);
    expect(menu.getPosition()).toBeNull();
    menu.setVisible(true);
    expect(String(menu.getPosition().x + menu.getPosition().y)).toBe('70');
  });

  it('highlights by prefix, in turn, and disabled items only if told to', () => {
    const menu = stage.render(filled(new Menu(), ['Ant', 'bee', 'ape', 'a.b']));
    menu.getItemAt(2).setEnabled(false);
    const next = (prefix) => [menu.highlightNextPrefix(prefix), highlighted(menu)];
    expect(['z', 'a', 'A', 'a', 'a.', 'z'].map(next)).toEqual([
      [false, undefined],
      [true, 'Ant'],
      [true, 'a.b'],
      [true, 'Ant'],
      [true, 'a.b'],
      [true, 'a.b'],
    ]);
    menu.setAllowHighlightDisabled(true);
    expect([next('ap'), menu.getAllowHighlightDisabled()]).toEqual([[true, 'ape'], true]);
  });

  it('takes the focus when pointed at, and gives a mnemonic to its item', async () => {
    const menu = filled(new Menu(), 'ab');
    menu.setAllowAutoFocus(menu.getAllowAutoFocus());
    menu.getItemAt(1).setMnemonic(goog.events.KeyCodes.B);
    const acted = [];
    stage.render(menu).listen('action', ({target}) => void acted.push(target.getValue()));
    menu.getElement().blur();
    await hover(menu.getItemAt(0).getElement());
    await press('Enter', 'b', 'x');
    await mouseAway();
    expect(acted).toEqual(['a', 'b']);
  });

  it('ignores the end of a click on the spot where it opened', () => {
    const menu = stage.render(filled(new Menu(), 'a'));
    const actions = eventsOf(menu, ['action']);
    const item = menu.getItemAt(0);
    item.setActive(true);
    menu.setVisible(true, true, {clientX: 1, clientY: 2});
    item.handleMouseUp({clientX: 1, clientY: 2});
    expect(actions).toEqual([]);
    item.handleMouseUp({clientX: 1, clientY: 2});
    expect(actions).toEqual(['action']);
  });

  it('makes menu bars', () => {
    expect(goog.ui.menuBarDecorator).toBeDefined();
    const made = stage.render(goog.ui.menuBar.create());
    const decorated = stage.own(
      goog.ui.decorate(
        stage.add('<div class="goog-menubar"><div class="goog-menu-button">a</div></div>'),
      ),
    );
    expect([
      attribute(made, 'class'),
      attribute(decorated, 'role'),
      decorated.getChildCount(),
    ]).toEqual(['goog-menubar goog-menubar-horizontal', 'menubar', 1]);
  });
});

describe('goog.ui.MenuItem', () => {
  it('leaves its shortcut and its mnemonic out of its caption', () => {
    const item = stage.decorate(
      new MenuItem(null),
      `<p>Cut<span class="goog-menuitem-mnemonic-separator">(X)</span> <span class="${MenuItem.ACCELERATOR_CLASS}">Ctrl+X</span></p>`,
    );
    expectCalls(item, [
      ['getCaption', 'Cut'],
      ['getAccelerator', 'Ctrl+X'],
      ['getValue', 'Cut'],
      ['setValue', 0, undefined],
      ['getValue', 0],
    ]);
    expect(new MenuItem('a').getAccelerator()).toBeNull();
  });

  it('has a box and another role while it can be ticked', () => {
    const item = stage.render(new MenuItem('a'));
    item.setCheckable(true);
    item.setChecked(true);
    item.setCaption('b');
    expect(['class', 'role', 'aria-checked'].map((name) => attribute(item, name))).toEqual([
      'goog-menuitem goog-option goog-option-selected',
      'menuitemcheckbox',
      'true',
    ]);
    expect(item.getContentElement().innerHTML).toBe('<div class="goog-menuitem-checkbox"></div>b');
    item.setSelectable(false);
    item.setCheckable(false);
    expect([attribute(item, 'role'), item.getContentElement().innerHTML]).toEqual([
      'menuitem',
      'b',
    ]);
  });
});

describe('goog.ui.SubMenu', () => {
  function nested(rightToLeft = false) {
    stage.element.dir = document.body.dir = rightToLeft ? 'rtl' : '';
    const sub = filled(new SubMenu('more'), 'xy');
    const menu = filled(new Menu(), [sub, 'b']);
    menu.setFocusable(true);
    stage.render(menu).setPosition(300, 0);
    return [menu, sub];
  }
  afterEach(() => (document.body.dir = ''));

  it('opens and closes after a delay, unless the mouse reaches it in time', async () => {
    const [menu, sub] = nested();
    await hover(sub.getElement());
    tick(SubMenu.MENU_DELAY_MS - 1);
    expect(sub.getMenu().isVisible()).toBeFalse();
    tick(1);
    expect([
      boxOf(sub.getMenu()).left,
      menu.containsElement(sub.getItemAt(0).getElement()),
    ]).toEqual([boxOf(sub).right, true]);
    await hover(menu.getItemAt(1).getElement());
    await hover(sub.getItemAt(1).getElement());
    tick(1000);
    expect([highlighted(menu), highlighted(sub.getMenu())]).toEqual(['more', 'y']);
    await mouseAway();
    sub.setHighlighted(false, true);
    tick(1000);
    expect(sub.getMenu().isVisible()).toBeFalse();
  });

  it('opens by the arrow that it shows, in either direction', async () => {
    for (const [rightToLeft, arrow, opens, closes] of [
      [false, '►', 'ArrowRight', 'ArrowLeft'],
      [true, '◄', 'ArrowLeft', 'ArrowRight'],
    ]) {
      const [menu, sub] = nested(rightToLeft);
      menu.getElement().focus();
      await press('ArrowDown', opens, 'ArrowDown');
      expect([sub.getElement().textContent, highlighted(sub.getMenu())]).toEqual([
        `more${arrow}`,
        'y',
      ]);
      await press(closes);
      expect(sub.getMenu().isVisible()).toBeFalse();
    }
  });

  difference(
    'accessibility',
    'A `goog.ui.SubMenu` says whether it is expanded, and its arrow is no part of its name.',
    () => {
      const [menu, sub] = nested();
      menu.highlightFirst();
      sub.performActionInternal(null);
      return [attribute(sub, 'aria-expanded'), sub.getContentElement().lastChild.ariaHidden];
    },
    {original: [null, null], ours: ['true', 'true']},
  );

  it('opens at its start if told to, and closes when it or its parent is hidden', () => {
    const [menu, sub] = nested();
    sub.setAlignToEnd(false);
    sub.setPositionAdjustable(true);
    sub.setCaption('less');
    for (const hidden of [sub, menu]) {
      menu.setHighlighted(sub);
      sub.showSubMenu();
      expect(boxOf(sub.getMenu()).right).toBe(boxOf(sub).left);
      hidden.setVisible(false);
      expect(sub.getMenu().isVisible()).toBeFalse();
      hidden.setVisible(true);
    }
    expect([sub.getElement().textContent, sub.isPositionAdjustable()]).toEqual(['less◄', true]);
  });

  it('edits its menu, takes one from markup, and disposes only of its own', () => {
    const menu = stage.decorate(
      new Menu(),
      '<div><div class="goog-submenu">s<div class="goog-menu"><p class="goog-menuitem">x</p></div></div></div>',
    );
    const sub = menu.getItemAt(0);
    filled(sub, 'yz').addItemAt(new MenuItem('w'), 0);
    sub.removeItemAt(1);
    sub.removeItem(sub.getItems()[2]);
    const own = sub.getMenu();
    expect([own.getElement().parentNode, own.getElement().textContent, sub.getItemCount()]).toEqual(
      [document.body, 'wy', 2],
    );
    const [borrower, shared] = [new SubMenu('t'), new Menu()];
    borrower.setMenu(shared);
    goog.disposeAll(menu, borrower);
    expect([own.isDisposed(), shared.isDisposed()]).toEqual([true, false]);
  });

  itPassesAxe('and its menu are accessible', () => {
    const [menu, sub] = nested();
    filled(menu, [
      new MenuHeader('H'),
      new MenuSeparator(),
      new CheckBoxMenuItem('c'),
      new Option('o'),
    ]).highlightFirst();
    sub.showSubMenu();
  });
});

describe('goog.ui.MenuButton', () => {
  const newButton = (captions = 'ab') => stage.render(filled(new MenuButton('File'), captions));

  it('renders its menu below it on first use, and lets a press go on to an item', async () => {
    const button = newButton();
    const menu = button.getMenu();
    const acted = [];
    button.listen('action', ({target}) => void acted.push(target.getCaption()));
    expect([button.getContentElement().className, menu.isInDocument()]).toEqual([
      'goog-inline-block goog-menu-button-caption',
      false,
    ]);
    await drag('mouse', button.getElement(), [0, 40], {
      whileDown() {
        expect([boxOf(menu).left, boxOf(menu).top]).toEqual([
          boxOf(button).left,
          boxOf(button).bottom,
        ]);
        expect(attribute(button, 'aria-activedescendant')).toBe(button.getItemAt(1).getId());
      },
    });
    expect([acted, button.isOpen(), attribute(button, 'aria-owns')]).toEqual([['b'], false, null]);
    await click(button.getElement());
    expect(button.isOpen()).toBeTrue();
    await click([900, 600]);
    expect(button.isOpen()).toBeFalse();
  });

  it('works by keys, which go no further while it is open', async () => {
    const button = newButton(['a', filled(new SubMenu('more'), 'x')]);
    const heard = [];
    stage.element.onkeydown = ({key}) => void heard.push(key);
    button.getElement().focus();
    const after = async (...keys) => (
      await press(...keys),
      button.isOpen() && (highlighted(button.getMenu()) ?? 'open')
    );
    expect([
      await after('ArrowDown'),
      await after('ArrowDown', 'Enter'),
      await after('ArrowLeft'),
      await after('Escape'),
      await after('Space'),
      await after('Enter'),
    ]).toEqual(['a', 'more', 'more', false, 'open', false]);
    expect(heard).not.toContain('Escape');
    button.setSelectFirstOnEnterOrSpace(true);
    button.setCloseOnEnterOrSpace(false);
    expect([await after('Enter'), await after('Space'), await after('Tab')]).toEqual([
      'a',
      'a',
      false,
    ]);
  });

  it('places its menu by alignment, margin and anchor, and follows the layout', () => {
    const button = newButton();
    const menu = button.getMenu();
    button.setAlignMenuToStart(false);
    button.setMenuMargin(new goog.math.Box(5, 0, 0, 0));
    button.setRenderMenuAsSibling(true);
    button.showMenu();
    expect([button.isAlignMenuToStart(), button.getElement().nextSibling]).toEqual([
      false,
      menu.getElement(),
    ]);
    expect(boxOf(menu).right).toBeCloseTo(boxOf(button).right, -0.5);
    stage.element.style.paddingTop = '50px';
    tick(500);
    expect(boxOf(menu).top).toBe(boxOf(button).bottom + 5);
    const anchor = stage.add(
      '<p style="position:absolute;left:20px;top:300px;height:10px;margin:0"></p>',
    );
    button.setMenuPosition(new goog.positioning.AnchoredPosition(null, Corner.BOTTOM_START));
    button.setPositionElement(anchor);
    expect([boxOf(menu).left, boxOf(menu).top]).toEqual([20, 315]);
    button.hideMenu();
  });

  it('shortens a long menu if told to, until it closes', () => {
    const button = newButton('x'.repeat(60));
    button.setScrollOnOverflow(true);
    button.setOpen(true);
    expect([button.isScrollOnOverflow(), boxOf(button.getMenu()).bottom]).toEqual([
      true,
      innerHeight,
    ]);
    button.setOpen(false);
    button.invalidateMenuSize();
    expect(button.getMenu().getElement().style.height).toBe('');
  });

  it('closes when it is hidden or disabled, or a focusable menu says that it has lost the focus', () => {
    const button = new MenuButton('a');
    button.setFocusablePopupMenu(true);
    stage.render(filled(button, 'a'));
    for (const close of [
      () => button.getMenu().dispatchEvent('blur'),
      () => button.setVisible(false),
      () => button.setEnabled(false),
    ]) {
      button.setOpen(true);
      close();
      expect(button.isOpen()).toBeFalse();
    }
  });

  it('edits and replaces its menu, and takes one from markup', () => {
    const button = stage.decorate(
      new MenuButton(),
      '<div>File <div class="goog-menu"><p class="goog-menuitem">a</p></div></div>',
    );
    filled(button, 'bc').addItemAt(new MenuItem('d'), 0);
    button.removeItemAt(1);
    button.removeItem(button.getItemAt(1));
    const old = stage.own(button.setMenu(null));
    expect([
      button.getCaption(),
      old.getElement().textContent,
      button.getItemCount(),
      attribute(button, 'aria-haspopup'),
    ]).toEqual(['File', 'dc', 0, 'false']);
  });

  itPassesAxe('is accessible', () => newButton());
});

describe('goog.ui.Select', () => {
  const newSelect = () =>
    stage.render(
      filled(new Select('Pick'), [new Option('one', 1), new MenuSeparator(), new Option('two', 2)]),
    );

  it('shows the selected item, by item, index or loosely equal value', () => {
    const select = newSelect();
    const events = eventsOf(select, ['change', 'action']);
    select.setValue('2');
    expectCalls(select, [
      ['getCaption', 'two'],
      ['getValue', 2],
      ['getSelectedIndex', 2],
      ['getDefaultCaption', 'Pick'],
    ]);
    expect(
      ['aria-posinset', 'aria-setsize'].map((name) =>
        select.getContentElement().getAttribute(name),
      ),
    ).toEqual(['2', '2']);
    select.setSelectedIndex(2);
    select.setValue(3);
    select.setDefaultCaption('Choose');
    expect([events, select.getCaption(), select.getValue()]).toEqual([
      ['change', 'change'],
      'Choose',
      null,
    ]);
  });

  it('is picked from by keys, from the selected item on, and by touch', async () => {
    const select = newSelect();
    select.setValue(1);
    const events = eventsOf(select, ['change', 'action']);
    select.getElement().focus();
    await press('Enter', 'ArrowDown', 'Enter');
    expect([events, select.getValue(), select.getSelectedItem().isSelected()]).toEqual([
      ['change', 'action'],
      2,
      true,
    ]);
    await tap('touch', select.getElement());
    await tap('touch', centerOf(select.getItemAt(0).getElement()));
    expect([select.getValue(), select.isOpen()]).toEqual([1, false]);
  });

  it('keeps its choices in step with its menu', () => {
    const select = newSelect();
    select.setValue(2);
    select.addItemAt(new Option('zero'), 0);
    expect(select.getSelectedIndex()).toBe(3);
    select.removeItem(select.getItemAt(1));
    select.removeItemAt(2);
    expect([select.getCaption(), select.getSelectionModel().getItemCount()]).toEqual(['Pick', 2]);
    stage.own(select.setMenu(filled(new Menu(), 'xyz')));
    select.setValue('z');
    expect(select.getSelectedIndex()).toBe(2);
  });

  it('selects its first item if its markup has no caption', () => {
    const captionOf = (text) =>
      stage
        .own(
          goog.ui.decorate(
            stage.add(
              `<div class="goog-select">${text}<div class="goog-menu"><p class="goog-option">a</p></div></div>`,
            ),
          ),
        )
        .getCaption();
    expect(['', 'Pick'].map(captionOf)).toEqual(['a', 'Pick']);
  });

  difference(
    'accessibility',
    'A `goog.ui.Select` and its list are named after the caption, until the author names them.',
    () => {
      const select = newSelect();
      const before = attribute(select, 'aria-label');
      select.setAriaLabel('Size');
      select.setValue(1);
      select.setOpen(true);
      return [before, attribute(select, 'aria-label'), attribute(select.getMenu(), 'aria-label')];
    },
    {original: [null, 'Size', null], ours: ['Pick', 'Size', 'Size']},
  );

  // With no selection, the caption keeps the original's `aria-posinset="0"`, which axe refuses.
  itPassesAxe('with a selection is accessible, closed and open', () => {
    stage.render(filled(new Select(), 'ab')).setSelectedIndex(0);
    const open = stage.render(filled(new Select('Pick'), 'ab'));
    open.setSelectedIndex(1);
    open.setOpen(true);
  });
});
