goog.module('app');

const Uri = goog.require('goog.Uri');

window['nextPage'] = (/** string */ address, /** string */ link) => {
  const uri = Uri.parse(address).resolve(Uri.parse(link));
  uri.setParameterValue('page', Number(uri.getParameterValue('page')) + 1);
  return [uri.getDomain(), uri.toString()];
};

window['shareLink'] = (/** string */ path, /** !Object<string> */ fields) => {
  const uri = Uri.create(
    'https',
    null,
    'example.com',
    null,
    path,
    Uri.QueryData.createFromMap(fields),
  );
  return uri.removeParameter('session').setFragment('top').makeUnique().toString();
};
