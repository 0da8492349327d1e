goog.module('app');

const array = goog.require('goog.array');

window['rank'] = (/** !Array<number> */ scores, /** number */ mine) => {
  const valid = array.filter(array.flatten(scores), (score) => score > 0);
  array.removeDuplicates(valid);
  array.sort(valid);
  array.binaryInsert(valid, mine);
  array.remove(valid, 13);
  return [
    array.contains(valid, 100),
    array.bucket(valid, (score) => score % 10),
    array.map(valid, String),
  ];
};

window['merge'] = (/** !Array<string> */ saved, /** !Array<string> */ added) => {
  const all = array.clone(saved);
  array.extend(all, added);
  return array.equals(all, saved) ? null : array.find(all, (name) => name.length > 8);
};
