goog.module('app');

const Uri = goog.require('goog.Uri');

window['linkTo'] = (/** string */ address, /** string */ link, /** string */ source) =>
  Uri.parse(address).resolve(Uri.parse(link)).setParameterValue('from', source).toString();
