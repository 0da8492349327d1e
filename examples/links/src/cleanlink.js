goog.provide('links.CleanLink');

goog.require('goog.Uri');
goog.require('goog.array');
goog.require('goog.asserts');

/**
 * A link without its tracking parameters.
 * @param {string} address
 * @constructor
 * @extends {goog.Uri}
 */
links.CleanLink = function (address) {
  links.CleanLink.base(this, 'constructor', address);
  goog.asserts.assert(this.hasDomain(), 'A link needs a domain: %s', address);

  /** @const {!Array<string>} */
  this.trackers = goog.array.filter(this.getQueryData().getKeys(), (key) => /^utm_/.test(key));
  goog.array.forEach(this.trackers, this.removeParameter, this);
};
goog.inherits(links.CleanLink, goog.Uri);

/** @override */
links.CleanLink.prototype.getDomain = function () {
  return links.CleanLink.base(this, 'getDomain').replace(/^www\./, '');
};
