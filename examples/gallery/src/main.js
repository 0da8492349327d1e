goog.module('gallery.main');

const dom = goog.require('goog.dom');
const events = goog.require('goog.events');
const page = goog.require('gallery.page');

/** Titles, by the name of the file in pages/. */
const PAGES = new Map([
  ['buttons', 'Buttons'],
  ['menus', 'Menus'],
  ['choices', 'Choices'],
  ['toolbars', 'Toolbars'],
  ['panes', 'Tabs and panes'],
  ['dialogs', 'Dialogs'],
  ['popups', 'Tooltips and popups'],
  ['text', 'Text fields'],
  ['editor', 'Editor'],
  ['ranges', 'Sliders and ratings'],
  ['dates', 'Dates'],
  ['colors', 'Colours'],
  ['pickers', 'Other pickers'],
  ['trees', 'Trees'],
  ['tables', 'Tables'],
  ['dragging', 'Dragging'],
  ['effects', 'Effects'],
  ['drawing', 'Drawing'],
  ['shortcuts', 'Shortcuts'],
  ['spelling', 'Spelling'],
]);

const switches = dom.getElement('switches');
const stages = dom.getElement('stages');
const links = [...PAGES].map(([name, title]) => dom.createDom('a', {'href': `#${name}`}, title));

function applyTheme() {
  const theme = switches.elements['theme'].value;
  dom.getElement('modern').disabled = theme === 'classic';
  document.documentElement.setAttribute('data-goog-theme', theme);
}

function currentPage() {
  const name = location.hash.slice(1);
  return PAGES.has(name) ? name : 'buttons';
}

/** A page's widgets are made on the first visit, and keep their state while it is hidden. */
async function showPage() {
  const name = currentPage();
  const namespace = `gallery.pages.${name}`;
  const code = await (await fetch(`src/pages/${name}.js`)).text();
  await new Promise((resolve) => goog.bootstrap([namespace], resolve));
  if (name !== currentPage()) return;

  document.title = document.querySelector('h1').textContent = PAGES.get(name);
  document.querySelector('code').textContent = code;
  for (const link of links) link.ariaCurrent = link.hash === `#${name}` ? 'page' : null;
  for (const stage of stages.children) stage.hidden = stage.id !== namespace;
  page.say('');
  if (!dom.getElement(namespace)) {
    stages.append(dom.createDom('div', {'id': namespace}));
    goog.module.get(namespace).show();
  }
}

events.listen(switches, 'change', ({target}) => {
  if (target.name === 'locale')
    switches.elements['dir'].value = ['ar', 'he'].includes(target.value) ? 'rtl' : 'ltr';
  history.replaceState(null, '', `?${new URLSearchParams(new FormData(switches))}${location.hash}`);
  // Widgets read their direction and their locale once.
  if (target.name === 'theme') applyTheme();
  else location.reload();
});
events.listen(window, 'hashchange', showPage);
document.querySelector('nav').append(...links);
applyTheme();
showPage();
