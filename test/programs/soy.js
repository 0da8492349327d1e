// A strict template in the form that the Soy compiler generates, and a program that renders it.
/* global programs, soy, soydata */
goog.provide('programs.soy');

goog.require('goog.html.SafeUrl');
goog.require('goog.soy');
goog.require('goog.soy.Renderer');
goog.require('soy');
goog.require('soydata');

/**
 * @param {?=} data
 * @param {?=} injected
 * @return {!soydata.SanitizedHtml}
 */
programs.soy.card = function (data, injected) {
  let output =
    '<div ' +
    soy.$$filterHtmlAttributes(soy.$$bidiDirAttr(1, data.name)) +
    ' title="' +
    soy.$$escapeHtmlAttribute(data.name) +
    '">' +
    soy.$$bidiSpanWrap(1, soy.$$escapeHtml(data.name));
  for (let index = 0; index < data.links.length; index++) {
    output +=
      '<a href="' +
      soy.$$escapeHtmlAttribute(soy.$$filterNormalizeUri(data.links[index])) +
      '"></a>';
  }
  output +=
    '<p>' +
    soy.$$changeNewlineToBr(soy.$$insertWordBreaks(soy.$$escapeHtml(data.note), 4)) +
    '</p>' +
    soy.$$escapeHtml(injected.footer) +
    '</div>';
  return soydata.VERY_UNSAFE.ordainSanitizedHtml(output);
};

/** @implements {goog.soy.InjectedDataSupplier} */
programs.soy.Supplier = class {
  /** @override */
  getData() {
    return {footer: soydata.markUnsanitizedText('<end>')};
  }
};

goog.exportSymbol('renderCard', function () {
  const data = {
    name: '\u05e9\u05dc\u05d5\u05dd "&',
    links: ['/a b?c&d', goog.html.SafeUrl.fromTelUrl('tel:1')],
    note: 'abcdef\n<b>',
  };
  const renderer = new goog.soy.Renderer(new programs.soy.Supplier());
  goog.soy.renderElement(document.body, () => soydata.markUnsanitizedText('<text>'));
  document.body.appendChild(renderer.renderAsElement(programs.soy.card, data));
});
