goog.module('app');

const array = goog.require('goog.array');

window['tidy'] = (/** !Array<string> */ tags, /** !Array<string> */ more) => {
  const all = array.clone(tags);
  array.extend(all, more);
  array.remove(all, '');
  array.removeDuplicates(all);
  array.stableSort(all);
  return [
    array.contains(all, 'urgent'),
    array.find(all, (tag) => tag.length > 8),
    array.map(
      array.filter(all, (tag) => tag[0] === '#'),
      (tag) => tag.slice(1),
    ),
    array.equals(all, tags),
  ];
};
