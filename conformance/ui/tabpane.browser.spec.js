import {difference} from '../support/spec.js';
import {click, itPassesAxe, press, useStage} from '../support/widgets.js';

const {TabPane, TabPaneEvent} = goog.ui;
const stage = useStage();

function paneOf(titles, location) {
  const pages = [...titles].map((title) => `<div><h2>${title}</h2>${title.toUpperCase()}</div>`);
  return stage.own(new TabPane(stage.add(`<div>${pages.join('')}</div>`), location));
}
const shownIn = (pane) => pane.getContentElement().innerText;
const tabsOf = (pane) => pane.getElement().querySelector('ul');

describe('goog.ui.TabPane', () => {
  it('puts its tabs on the side that it is told', () => {
    const partsAt = (location) => {
      const root = paneOf('a', location).getElement();
      return [root, ...root.children].map(({className}) => className.split('-').at(-1)).join(' ');
    };
    expect(Object.values(TabPane.TabLocation).map(partsAt)).toEqual([
      'top tabs clear cont',
      'bottom cont tabs clear',
      'left tabs cont',
      'right tabs cont',
    ]);
    expect(() => paneOf('a', 7)).toThrowError('Invalid tab location');
  });

  it('shows the page whose tab is clicked, or reached by the keys', async () => {
    const pane = paneOf('abc');
    const seen = [];
    pane.listen(
      TabPane.Events.CHANGE,
      (event) => void seen.push(event instanceof TabPaneEvent && event.page.getTitle()),
    );
    await click(pane.getPage(2).getTitleElement());
    await press('ArrowRight', 'ArrowLeft', 'Home', 'End', 'ArrowLeft');
    expect([seen.join(''), shownIn(pane), pane.getSelectedIndex()]).toEqual(['cacacb', 'B', 1]);
  });

  it('adds, moves and removes pages', () => {
    const [pane, other] = [paneOf('ab'), paneOf('')];
    const page = new TabPane.TabPage(null, 'x');
    page.setTitle('<i>');
    page.getContentElement().textContent = 'New';
    pane.addPage(page, 1);
    page.select();
    expect([tabsOf(pane).textContent, shownIn(pane), pane.getPage(2).getIndex()]).toEqual([
      'a<i>b',
      'New',
      2,
    ]);
    other.addPage(pane.getPage(2));
    pane.removePage(0);
    expect([tabsOf(pane).textContent, page.getIndex(), page.getParent()]).toEqual(['<i>', 0, pane]);
    expect([other.getSelectedPage().getTitle(), shownIn(other)]).toEqual(['b', 'B']);
  });

  difference(
    'accessibility',
    'The tabs of a `goog.ui.TabPane` have roles and states, and the keys pass over a disabled one.',
    async () => {
      const pane = paneOf('abc');
      pane.getPage(1).setEnabled(false);
      tabsOf(pane).focus();
      await press('ArrowRight');
      return [shownIn(pane), tabsOf(pane).role, tabsOf(pane).lastChild.ariaSelected];
    },
    {original: ['A', null, null], ours: ['C', 'tablist', 'true']},
  );

  itPassesAxe('is accessible', () => void paneOf('ab'));

  difference(
    'accessibility',
    'The arrow keys go the way that they point in a right-to-left `goog.ui.TabPane`.',
    async () => {
      const shown = [];
      for (const side of ['right', 'left']) {
        const pane = paneOf('abc');
        pane.getElement().dir = 'rtl';
        for (const tab of tabsOf(pane).children) tab.style.float = side;
        tabsOf(pane).focus();
        await press('ArrowLeft');
        shown.push(shownIn(pane));
      }
      return shown;
    },
    {original: ['C', 'C'], ours: ['B', 'C']},
  );
});
