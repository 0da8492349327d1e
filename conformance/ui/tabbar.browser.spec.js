import {difference} from '../support/spec.js';
import {click, itPassesAxe, press, useStage} from '../support/widgets.js';

const {RoundedTabRenderer, Tab, TabBar, TabBarRenderer, TabRenderer} = goog.ui;
const stage = useStage();

function barOf(captions, location, renderer) {
  const bar = new TabBar(location);
  for (const caption of captions) bar.addChild(new Tab(caption, renderer), true);
  return stage.render(bar);
}

describe('goog.ui.TabBar', () => {
  it('selects one tab at a time, by a click or by the keys', async () => {
    const bar = barOf('abc');
    expect(bar.getElement().className).toBe(
      'goog-tab-bar goog-tab-bar-horizontal goog-tab-bar-top',
    );
    await click(bar.getChildAt(1).getElement());
    await press('ArrowRight');
    expect([...bar.getElement().children].map((tab) => tab.ariaSelected)).toEqual([
      'false',
      'false',
      'true',
    ]);
    bar.setAutoSelectTabs(false);
    await press('Home');
    expect([bar.isAutoSelectTabs(), bar.getHighlightedIndex(), bar.getSelectedTabIndex()]).toEqual([
      false,
      0,
      2,
    ]);
  });

  it('passes the selection to a neighbour of a tab that goes', () => {
    const bar = barOf('abcd');
    const selected = () => bar.getSelectedTab()?.getCaption();
    bar.setSelectedTabIndex(1);
    bar.getChildAt(1).setEnabled(false);
    expect(selected()).toBe('a');
    bar.getChildAt(0).setVisible(false);
    expect(selected()).toBe('c');
    stage.own(bar.removeChildAt(2, true));
    expect(selected()).toBe('d');
    bar.setSelectedTab(null);
    expect(selected()).toBeUndefined();
  });

  difference(
    'plain-fault',
    'A `goog.ui.TabBar` moves the selection off a tab that is removed by its id.',
    () => {
      const bar = barOf('ab');
      bar.setSelectedTabIndex(1);
      stage.own(bar.removeChild(bar.getChildAt(1).getId(), true));
      return bar.getSelectedTab().getCaption();
    },
    {original: 'b', ours: 'a'},
  );

  it('reads its location, its selection and its tooltips from markup', () => {
    const element =
      stage.add(`<div class="goog-tab-bar goog-tab-bar-end"><p class="goog-tab" title="First">a</p>
      <p class="goog-rounded-tab goog-rounded-tab-selected">b</p></div>`);
    const bar = stage.own(goog.ui.decorate(element));
    expect([bar.getLocation(), bar.getOrientation(), bar.getSelectedTabIndex()]).toEqual([
      'end',
      'vertical',
      1,
    ]);
    expect(bar.getRenderer()).toBe(TabBarRenderer.getInstance());
    const tab = bar.getChildAt(0);
    expect([tab.getTooltip(), tab.getRenderer()]).toEqual(['First', TabRenderer.getInstance()]);
    tab.setTooltip('<b>');
    expect(tab.getElement().title).toBe('<b>');
    expect(TabBar.getOrientationFromLocation(TabBar.Location.BOTTOM)).toBe('horizontal');
  });

  it('rounds the edges of tabs that face away from the content', () => {
    const partsAt = (location) =>
      [
        ...barOf('a', location, RoundedTabRenderer.getInstance())
          .getElement()
          .querySelectorAll('td > div'),
      ]
        .map(({className}) => className.replace('goog-rounded-tab-', ''))
        .join(' ');
    expect(['top', 'bottom', 'start'].map(partsAt)).toEqual([
      'outer-edge inner-edge caption',
      'caption inner-edge outer-edge',
      'outer-edge inner-edge caption inner-edge outer-edge',
    ]);
  });

  itPassesAxe('is accessible', () => {
    barOf('ab').setSelectedTabIndex(0);
    barOf('ab', 'start', RoundedTabRenderer.getInstance()).getElement().focus();
  });
});
