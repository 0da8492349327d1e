/** @fileoverview The part that the page loads: a button that fetches the rest. */
goog.module('notes.main');

const ModuleLoader = goog.require('goog.module.ModuleLoader');
const ModuleManager = goog.require('goog.module.ModuleManager');
const dom = goog.require('goog.dom');
// A goog.require would bring it into this chunk.
goog.requireType('notes.stats');

const loader = new ModuleLoader();
loader.setUseScriptTags(true);
loader.setTimeoutInterval(30000);
const manager = ModuleManager.getInstance();
manager.setLoader(loader);

const note = /** @type {!HTMLTextAreaElement} */ (dom.getRequiredElement('note'));
const result = dom.getRequiredElement('result');

dom.getRequiredElement('count').addEventListener('click', () => {
  result.textContent = 'Loading…';
  manager.load('stats', true).then(
    () => goog.module.get('notes.stats').show(note.value, result),
    () => (result.textContent = 'The statistics could not be loaded. Try again.'),
  );
});
