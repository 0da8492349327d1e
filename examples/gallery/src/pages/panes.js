goog.module('gallery.pages.panes');

const AnimatedZippy = goog.require('goog.ui.AnimatedZippy');
const Component = goog.require('goog.ui.Component');
const RoundedTabRenderer = goog.require('goog.ui.RoundedTabRenderer');
const Size = goog.require('goog.math.Size');
const SplitPane = goog.require('goog.ui.SplitPane');
const Tab = goog.require('goog.ui.Tab');
const TabBar = goog.require('goog.ui.TabBar');
const dom = goog.require('goog.dom');
const {section} = goog.require('gallery.page');

const TIDES = {
  Spring: 'The widest range.',
  Neap: 'The narrowest range.',
  Slack: 'No current.',
};

function showTabs(title, renderer) {
  const bar = new TabBar();
  for (const name of Object.keys(TIDES))
    bar.addChild(new Tab(name, renderer), true);
  bar.render(section(title));
  const content = dom.createDom('div', {
    class: 'goog-tab-content',
    role: 'tabpanel',
  });
  bar.getElement().after(dom.createDom('div', 'goog-tab-bar-clear'), content);
  bar.listen(
    'select',
    ({target}) => (content.textContent = TIDES[target.getCaption()]),
  );
  bar.setSelectedTabIndex(0);
}

exports.show = () => {
  showTabs('Tabs');
  showTabs('Rounded tabs', RoundedTabRenderer.getInstance());

  const question = dom.createDom('div', null, 'What makes the tides?');
  const answer = dom.createDom(
    'div',
    null,
    'The pull of the Moon and the Sun.',
  );
  section('Zippy', question, answer);
  new AnimatedZippy(question, answer, false, undefined, 'button');

  const [first, second] = [new Component(), new Component()];
  const split = new SplitPane(first, second, SplitPane.Orientation.HORIZONTAL);
  split.setInitialSize(140);
  split.render(section('Split pane'));
  split.setSize(new Size(340, 100));
  first.getElement().append('Ebb');
  second.getElement().append('Flood');
};
