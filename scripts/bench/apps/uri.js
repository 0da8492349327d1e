goog.module('app');

const Uri = goog.require('goog.Uri');

window['nextPage'] = (/** string */ address, /** string */ link) => {
  const uri = Uri.parse(address).resolve(Uri.parse(link));
  uri.setParameterValue('page', Number(uri.getParameterValue('page')) + 1);
  return [uri.getDomain(), uri.toString()];
};
