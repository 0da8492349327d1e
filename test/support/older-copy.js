// A release of the Closure Library with a namespace that was later removed, and so is not ours.

/** Its files, as npm would install them. */
export const OLDER_COPY = Object.fromEntries(
  Object.entries({
    'package.json': '{"name": "google-closure-library", "version": "20140401.0.0"}',
    'closure/goog/base.js': '/** @provideGoog */ var goog = goog || {};',
    'closure/goog/dom/dom.js': "goog.provide('goog.dom'); throw new Error('Ours comes first.');",
    'closure/goog/retired/banner.js': `goog.provide('goog.retired.Banner');
goog.provide('goog.retired.Banner.Mood');
goog.require('goog.dom');
goog.require('goog.ui.Component');
/** @constructor @extends {goog.ui.Component} */
goog.retired.Banner = function() { goog.retired.Banner.base(this, 'constructor'); };
goog.inherits(goog.retired.Banner, goog.ui.Component);
/** @enum {string} */
goog.retired.Banner.Mood = {GLAD: 'glad'};
/** @override */
goog.retired.Banner.prototype.createDom = function() {
  this.setElementInternal(goog.dom.createDom('h1', null, goog.retired.Banner.Mood.GLAD));
};`,
  }).map(([file, text]) => [`node_modules/google-closure-library/${file}`, text]),
);
