goog.module('planets.main');

const EventType = goog.require('goog.events.EventType');
const HTML5LocalStorage = goog.require('goog.storage.mechanism.HTML5LocalStorage');
const HistoryEventType = goog.require('goog.history.EventType');
const Html5History = goog.require('goog.history.Html5History');
const Planet = goog.require('planets.Planet');
const Storage = goog.require('goog.storage.Storage');
const XhrIo = goog.require('goog.net.XhrIo');
const array = goog.require('goog.array');
const dom = goog.require('goog.dom');
const events = goog.require('goog.events');
const soy = goog.require('goog.soy');
const templates = goog.require('planets.templates');

/** Switches languages. It exists in the `--runtime_locale` build; uncompiled, the app is in English. */
const locales = goog.global['reclosure'];
const storage = new Storage(new HTML5LocalStorage());
const root = dom.getElement('app');

function start(/** !Array<!Planet> */ planets) {
  const history = new Html5History();
  const favourites = /** @type {!Array<string>} */ (storage.get('favourites') || []);
  const current = () => array.find(planets, ({id}) => id === history.getToken()) || planets[5];

  function render() {
    const language = locales ? locales['getLocale']() : 'en';
    document.documentElement.lang = language;
    soy.renderElement(root, templates.page, {planets, planet: current(), favourites, language});
  }

  events.listen(root, EventType.CLICK, ({target}) => {
    if (target !== dom.getElement('favourite')) return;
    if (!array.remove(favourites, current().id)) favourites.push(current().id);
    storage.set('favourites', favourites);
    render();
    dom.getElement('favourite').focus();
  });
  locales?.['onLocaleChange'](render);
  history.listen(HistoryEventType.NAVIGATE, render);
  history.setEnabled(true);
}

if (locales) {
  const picker = /** @type {!HTMLSelectElement} */ (dom.getElement('language'));
  picker.hidden = false;
  picker.value = storage.get('language') === 'de' ? 'de' : 'en';
  locales['setLocale'](picker.value);
  events.listen(picker, EventType.CHANGE, () => {
    storage.set('language', picker.value);
    locales['setLocale'](picker.value);
  });
}

XhrIo.send('planets.json', ({target}) => {
  const request = /** @type {!XhrIo} */ (target);
  if (request.isSuccess())
    start(/** @type {!Array<?>} */ (request.getResponseJson()).map((json) => new Planet(json)));
  else soy.renderElement(root, templates.failure, {cause: request.getLastError()});
});
