goog.module('app');

const StructsMap = goog.require('goog.structs.Map');
const StructsSet = goog.require('goog.structs.Set');
const googObject = goog.require('goog.object');
const googString = goog.require('goog.string');

window['countWords'] = (/** string */ text, /** !Object */ options) => {
  const settings = googObject.clone(options);
  googObject.extend(settings, {'limit': 20});
  const ignored = new StructsSet(googObject.getKeys(settings));
  const counts = new StructsMap();
  for (const word of googString.collapseWhitespace(text).split(' ')) {
    if (!ignored.contains(word)) counts.set(word, counts.get(word, 0) + 1);
  }
  return counts.getKeys().map((word) => googString.htmlEscape(googString.truncate(word, 20)));
};

window['describe'] = (/** !Object<string> */ versions, /** !Array<string> */ wanted) => {
  const recent = googObject.filter(
    versions,
    (version) => googString.compareVersions(version, '2.0') >= 0,
  );
  const installed = new StructsMap(recent);
  installed.remove('legacy');
  const names = new StructsSet(installed.getKeys()).intersection(wanted).getValues();
  const lines = names.map((name) =>
    googString.subs('%s: %s', googString.toTitleCase(name), installed.get(name)),
  );
  return googObject.isEmpty(recent) ? '' : googString.unescapeEntities(lines.join('\n'));
};
