// The menus that are built on goog.ui.Menu or on goog.ui.Popup.
import {expectCalls} from '../support/calls.js';
import {useFakeClock} from '../support/clock.js';
import {difference, drive} from '../support/spec.js';
import {click, eventsOf, hover, itPassesAxe, press, useStage} from '../support/widgets.js';

const {
  AttachableMenu,
  FilteredMenu,
  MenuBase,
  MenuItem,
  PopupMenu,
  SelectionMenuButton,
  TriStateMenuItem,
} = goog.ui;
const {Corner} = goog.positioning;
const stage = useStage();
const tick = useFakeClock();
const cornerOf = (widget) => [widget.getElement().offsetLeft, widget.getElement().offsetTop];
const mouseAway = () => hover([900, 600]);

beforeEach(() =>
  stage.add(`<style>
    .goog-menu {position: absolute; width: 100px} .goog-inline-block {display: inline-block}
    .anchor {position: absolute; left: 200px; top: 100px; width: 50px; height: 20px; margin: 0}
  </style>`),
);

function filled(menu, captions) {
  for (const caption of captions)
    menu.addItem(typeof caption === 'string' ? new MenuItem(caption) : caption);
  return menu;
}

describe('goog.ui.PopupMenu', () => {
  const newAnchor = () => stage.add('<p class="anchor" id="anchor" tabindex="0"></p>');
  const newMenu = () => stage.render(filled(new PopupMenu(), 'ab'));

  it('opens at a corner of its element, and closes on an action or a press elsewhere', async () => {
    const [anchor, menu] = [newAnchor(), newMenu()];
    menu.attach(anchor, Corner.BOTTOM_RIGHT, Corner.TOP_LEFT, false, new goog.math.Box(3, 0, 0, 0));
    for (const place of [() => menu.getItemAt(1).getElement(), () => [900, 600]]) {
      await click(anchor);
      expect([cornerOf(menu), menu.getAttachedElement(), document.activeElement]).toEqual([
        [250, 123],
        anchor,
        menu.getElement(),
      ]);
      await click(place());
      expect([menu.isVisible(), menu.getAttachedElement()]).toEqual([false, null]);
    }
  });

  it('as a context menu opens at the mouse, but may leave Shift to the browser', () => {
    const [anchor, menu] = [newAnchor(), newMenu()];
    menu.attach(anchor, undefined, undefined, true);
    menu.setShiftOverride(!menu.getShiftOverride());
    const isLeftToBrowser = (shiftKey) =>
      anchor.dispatchEvent(
        new MouseEvent('contextmenu', {
          clientX: 210,
          clientY: 105,
          button: 2,
          cancelable: true,
          shiftKey,
        }),
      );
    expect([isLeftToBrowser(true), isLeftToBrowser(false), cornerOf(menu)]).toEqual([
      true,
      false,
      [210, 105],
    ]);
  });

  it('in toggle mode is closed by a second press', async () => {
    const anchor = newAnchor();
    const menu = stage.decorate(
      new PopupMenu(),
      '<div class="goog-menu" for="anchor"><p class="goog-menuitem">a</p></div>',
    );
    menu.setToggleMode(!menu.getToggleMode());
    const shown = [];
    for (const pause of [0, 0, 200]) {
      tick(pause);
      await click(anchor);
      shown.push(menu.isVisible());
    }
    await mouseAway();
    expect(shown).toEqual([true, false, true]);
  });

  it("works by keys, and hands Space to the listeners of the item's element", async () => {
    const [anchor, menu] = [newAnchor(), newMenu()];
    menu.attach(anchor, Corner.BOTTOM_LEFT);
    const heard = jasmine.createSpy();
    goog.events.listen(menu.getItemAt(0).getElement(), 'keydown', heard);
    anchor.focus();
    await press('Enter', 'Escape');
    expect([menu.isVisible(), document.activeElement]).toEqual([false, anchor]);
    await press('ArrowDown', 'Space');
    expect([menu.isVisible(), heard.calls.count()]).toEqual([false, 1]);
  });

  difference(
    'accessibility',
    'Escape in a `goog.ui.PopupMenu` returns the focus to the element that opened it, however many it is attached to, and whenever.',
    async () => {
      const [first, second, menu] = [newAnchor(), newAnchor(), newMenu()];
      for (const anchor of [first, second]) menu.attach(anchor, Corner.BOTTOM_LEFT);
      first.focus();
      await press('ArrowDown', 'Escape');
      return [first, second].indexOf(document.activeElement);
    },
    {original: 1, ours: 0},
  );

  it('is shown by calls, unless that is vetoed, and can be detached', () => {
    const [anchor, menu] = [newAnchor(), newMenu()];
    menu.listenOnce('beforeshow', () => false);
    menu.showAt(5, 6);
    expect(menu.isVisible()).toBeFalse();
    menu.showAt(5, 6);
    expect(cornerOf(menu)).toEqual([5, 6]);
    menu.showAtElement(anchor, Corner.TOP_RIGHT);
    expect(cornerOf(menu)).toEqual([250, 100]);
    menu.hide();
    for (const detach of [() => menu.detach(anchor), () => menu.detachAll()]) {
      menu.attach(anchor);
      expect(menu.getAttachTarget(anchor)).toBeTruthy();
      detach();
      anchor.dispatchEvent(new MouseEvent('mousedown'));
      expect(menu.isVisible()).toBeFalse();
    }
    expect(() => menu.detach(anchor)).toThrowError(/^Menu not attached/);
  });

  itPassesAxe('and its three-state items are accessible', () =>
    filled(newMenu(), [new TriStateMenuItem('t')]).showAt(5, 5),
  );
});

describe('goog.ui.FilteredMenu', () => {
  const FRUITS = ['apple', 'green Apricot', 'grape'];
  const shown = (menu) =>
    menu
      .getItems()
      .filter((item) => item.isVisible())
      .map((item) => item.getContentElement()?.innerHTML ?? '-');
  const type = (menu, text) => (menu.getFilterInputElement().focus(), drive('keyboard.type', text));

  difference(
    'accessibility',
    'The row that holds the field of a `goog.ui.FilteredMenu` has the role `menuitem`, since a menu may hold nothing else.',
    () => stage.render(new FilteredMenu()).getFilterInputElement().parentNode.role,
    {original: null, ours: 'menuitem'},
  );

  itPassesAxe('is accessible', () => {
    stage.render(filled(new FilteredMenu(), FRUITS)).setFilterLabel('Find');
  });

  it('shows the items with a word that starts so, in bold, and highlights the first', async () => {
    const menu = stage.render(filled(new FilteredMenu(), [...FRUITS, new goog.ui.MenuSeparator()]));
    menu.setFilterLabel('Find');
    const events = eventsOf(menu, ['filterchange', 'blur']);
    await type(menu, 'ap');
    await press('End', 'ArrowDown', 'Escape');
    expect(shown(menu)).toEqual(['<span><b>ap</b>ple</span>', '<span>green <b>Ap</b>ricot</span>']);
    expectCalls(menu, [
      ['getFilter', 'ap'],
      ['getFilterLabel', 'Find'],
      ['getHighlightedIndex', 1],
    ]);
    expect(events).toEqual(['filterchange', 'filterchange', 'blur']);
    menu.setVisible(false);
    menu.setVisible(true);
    expect(shown(menu)).toEqual([...FRUITS, '']);
  });

  difference(
    'plain-fault',
    'A `goog.ui.FilteredMenu` puts the right letters in bold in a caption that starts with punctuation.',
    () => {
      const menu = stage.render(filled(new FilteredMenu(), ['.net']));
      menu.setFilter('ne');
      return menu.getElement().querySelector('b').textContent;
    },
    {original: '.n', ours: 'ne'},
  );

  difference(
    'accessibility',
    'The field of a `goog.ui.FilteredMenu` is a combo box, named by its label.',
    () => {
      const menu = new FilteredMenu();
      menu.setFilterLabel('Find');
      const {role, ariaLabel} = stage.render(menu).getFilterInputElement();
      return [role, ariaLabel];
    },
    {original: [null, null], ours: ['combobox', 'Find']},
  );

  it('leaves alone the first items, persistent ones and observers, and keeps markup as text', () => {
    const observer = new goog.ui.FilterObservingMenuItem('new');
    const menu = stage.render(filled(new FilteredMenu(), [...FRUITS, observer, '<i> x']));
    observer.setObserver((item, filter) => item.setCaption(`Create ${filter}`));
    menu.setFilterFromIndex(menu.getFilterFromIndex() + 1);
    menu.setPersistentVisibility(menu.getItemAt(2), true);
    menu.setFilter('<');
    expect(shown(menu)).toEqual([
      'apple',
      'grape',
      'Create &lt;',
      '<span><b>&lt;</b>i&gt; x</span>',
    ]);
    expect(observer.getElement().className).toBe(
      goog.ui.FilterObservingMenuItemRenderer.getInstance().getCssClass(),
    );
  });

  it('completes an entry at each comma, if it allows several', async () => {
    const menu = filled(new FilteredMenu(), FRUITS);
    menu.setAllowMultiple(!menu.getAllowMultiple());
    await type(stage.render(menu), 'ap,gra,x');
    expect([menu.getFilter(), menu.getEnteredItems()]).toEqual([
      'apple,grape,x',
      ['apple', 'grape'],
    ]);
  });

  it('decorates a field and its items, and keeps their shortcuts', () => {
    const menu = stage.decorate(
      new FilteredMenu(),
      `<div><div class="goog-menu-filter"><div>Find</div><input></div>
      <div class="goog-menu-content"><p class="goog-menuitem">cut <i class="goog-menuitem-accel">X</i></p><p class="goog-menuitem">b</p></div></div>`,
    );
    menu.setFilter('c');
    expect(shown(menu)).toEqual([
      '<span><b>c</b>ut</span><span class="goog-menuitem-accel">X</span>',
    ]);
  });
});

describe('goog.ui.TriStateMenuItem', () => {
  const {PARTIALLY_CHECKED, FULLY_CHECKED} = goog.ui.TriStateMenuItem.State;
  const threeActions = (item) =>
    [1, 2, 3].map(() => (item.performActionInternal({}), item.getCheckedState()));

  it('comes back to being partly checked only if it began so, or always may', () => {
    const [plain, partial] = [
      stage.render(new TriStateMenuItem('a')),
      stage.render(new TriStateMenuItem('b')),
    ];
    partial.setCheckedState(PARTIALLY_CHECKED);
    const events = [plain, partial].map((item) => eventsOf(item, ['action', 'change']));
    expect(
      [plain, partial, new TriStateMenuItem('c', null, null, null, true)].map(threeActions),
    ).toEqual([
      [2, 0, 2],
      [2, 0, 1],
      [1, 2, 0],
    ]);
    expect(events.map(([first]) => first)).toEqual(['action', 'change']);
  });

  it('reads its state from markup', () => {
    const item = new TriStateMenuItem(
      null,
      null,
      null,
      goog.ui.TriStateMenuItemRenderer.getInstance(),
    );
    stage.decorate(item, '<p class="goog-tristatemenuitem-fully-checked">a</p>');
    expect([item.getCheckedState(), item.isChecked()]).toEqual([FULLY_CHECKED, true]);
  });

  difference(
    'plain-fault',
    'A `goog.ui.TriStateMenuItem` shows a state that was set before it was rendered.',
    () => {
      const item = new TriStateMenuItem('a');
      item.setCheckedState(PARTIALLY_CHECKED);
      return stage.render(item).getElement().matches('.goog-tristatemenuitem-partially-checked');
    },
    {original: false, ours: true},
  );

  it('is found by its class, and reads its state from the markup', () => {
    const stateOf = (more) => {
      const item = goog.ui.registry.getDecoratorByClassName('goog-tristatemenuitem');
      return stage.decorate(item, `<div class="${more}">a</div>`).getCheckedState();
    };
    expect(['', 'goog-tristatemenuitem-partially-checked'].map(stateOf)).toEqual([
      0,
      PARTIALLY_CHECKED,
    ]);
  });
});

describe('goog.ui.SelectionMenuButton', () => {
  const {ALL, SOME, NONE} = goog.ui.SelectionMenuButton.SelectionState;

  it('acts as "All" or "None" on a click of its checkbox, without opening', async () => {
    const button = stage.render(new SelectionMenuButton());
    const checkbox = button.getCheckboxElement();
    const acted = [];
    button.listen(
      'action',
      ({target}) =>
        void acted.push([target.getCaption(), button.getSelectionState(), button.isOpen()]),
    );
    await click(checkbox);
    button.setSelectionState(SOME);
    expect([checkbox.checked, checkbox.style.opacity]).toEqual([true, '0.5']);
    await click(checkbox);
    await mouseAway();
    expect(acted).toEqual([
      ['All', ALL, false],
      ['None', NONE, false],
    ]);
    button.setEnabled(false);
    expect(checkbox.disabled).toBeTrue();
  });

  it('decorates a checkbox and a menu', () => {
    const button = stage.own(
      goog.ui.decorate(
        stage.add(`<div class="goog-selectionmenubutton-button"><input type="checkbox" class="goog-selectionmenubutton-checkbox">
      <div class="goog-menu"><p class="goog-menuitem">Every</p><p class="goog-menuitem">No</p></div></div>`),
      ),
    );
    button.getItemAt(0).dispatchEvent('action');
    expect(button.getCheckboxElement().checked).toBeTrue();
  });

  difference(
    'plain-fault',
    'A `goog.ui.SelectionMenuButton` can be disabled before it is rendered.',
    () => {
      const button = new SelectionMenuButton();
      button.setEnabled(false);
      return stage.render(button).getCheckboxElement().disabled;
    },
    {original: {thrown: jasmine.any(TypeError)}, ours: true},
  );
});

describe('goog.ui.AttachableMenu', () => {
  function shownMenu() {
    const items = ['ant', 'bee', 'ape'].map(
      (name) => `<div class="row" id="${name}" style="height:20px"><b>${name}</b></div>`,
    );
    const menu = stage.own(
      new AttachableMenu(
        stage.add(
          `<div tabindex="0" style="position:absolute;height:40px;overflow:auto">${items.join('')}</div>`,
        ),
      ),
    );
    expect([menu.getItemClassName(), menu.getSelectedItemClassName()]).toEqual([
      'menu-item',
      'menu-item-selected',
    ]);
    menu.setItemClassName('row');
    menu.setSelectedItemClassName('on');
    menu.setVisible(true);
    const chosen = [];
    menu.listen(MenuBase.Events.ITEM_ACTION, ({item}) => void chosen.push(item.id));
    return [menu, chosen];
  }

  it('moves by arrows and letters, scrolling along, and chooses by Enter', async () => {
    const [menu, chosen] = shownMenu();
    const path = [];
    for (const key of ['ArrowUp', 'ArrowDown', 'a', 'B', 'z']) {
      await press(key);
      path.push(`${stage.element.querySelector('.on').id} ${menu.getElement().scrollTop}`);
    }
    await press('Enter');
    expect([path, chosen, menu.isVisible()]).toEqual([
      ['ape 20', 'ant 0', 'ape 20', 'bee 20', 'bee 20'],
      ['bee'],
      false,
    ]);
  });

  it('moves on from a highlighted element that is no longer an item', () => {
    const [menu] = shownMenu();
    const bee = document.getElementById('bee');
    bee.className = '';
    menu.setSelectedItem(bee);
    expect([menu.getNextPrevItem(true).id, menu.getNextPrevItem(false).id]).toEqual(['ant', 'ape']);
  });

  difference(
    'accessibility',
    'A `goog.ui.AttachableMenu` stops naming the last item as active when the next one has no id.',
    () => {
      const [menu] = shownMenu();
      const [ant, bee] = menu.getElement().children;
      bee.removeAttribute('id');
      menu.setSelectedItem(ant);
      menu.setSelectedItem(bee);
      return menu.getElement().getAttribute('aria-activedescendant');
    },
    {original: 'ant', ours: null},
  );

  it('follows the mouse, and chooses by a click', async () => {
    const [menu, chosen] = shownMenu();
    const bee = document.getElementById('bee');
    await press('ArrowDown');
    tick(200);
    await hover(bee);
    expect(menu.getSelectedItem()).toBe(bee);
    await mouseAway();
    expect(menu.getSelectedItem()).toBeNull();
    await click(bee);
    await mouseAway();
    expect([chosen, menu.isVisible()]).toEqual([['bee'], false]);
  });

  it('has a base class that does nothing with its input', () => {
    const menu = stage.own(new MenuBase(stage.add('<p></p>')));
    menu.setVisible(true);
    menu.setSelectedItem({});
    for (const name of ['onMouseOver', 'onMouseOut', 'onMouseDown', 'onMouseUp', 'onKeyDown'])
      menu[name]({});
    expect([menu.getSelectedItem(), menu.isVisible()]).toEqual([null, true]);
  });

  difference(
    'plain-fault',
    'A letter that matches nothing in a `goog.ui.AttachableMenu` selects an item, never a heading or a wrapper.',
    async () => {
      const [menu] = shownMenu();
      menu.getElement().insertAdjacentHTML('afterbegin', '<h2 id="heading">Insects</h2>');
      await press('z');
      return menu.getSelectedItem().id;
    },
    {original: 'heading', ours: 'ant'},
  );
});
