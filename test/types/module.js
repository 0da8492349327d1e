// A goog.module, under checkJs and `reclosure/strict`.
goog.module('shop.cart');

const Uri = goog.require('goog.Uri');
const QueryData = goog.require('goog.Uri.QueryData');
const asserts = goog.require('goog.asserts');
const prices = goog.require('shop.prices');
const {peek} = goog.require('goog.array');

asserts.assert(prices.anything);
new Uri('/cart').setQueryData(new QueryData('page=' + peek([1]).toFixed()));
// @ts-expect-error A slip of the pen.
new Uri('/cart').getPth();
// @ts-expect-error The last of these is a number.
peek([1]).trim();
