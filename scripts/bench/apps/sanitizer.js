goog.module('app');

const HtmlSanitizer = goog.require('goog.html.sanitizer.HtmlSanitizer');
const safe = goog.require('goog.dom.safe');

const sanitizer = new HtmlSanitizer.Builder().allowCssStyles().build();

window['showComment'] = (/** !Element */ element, /** string */ html) => {
  safe.setInnerHtml(element, sanitizer.sanitize(html));
};
