// Writes values with transit-js, reads them back, and prints what it saw as JSON.
/* global com */
goog.provide('programs.transit');

goog.require('com.cognitect.transit');

goog.scope(function () {
  const transit = com.cognitect.transit;
  const values = [
    transit.integer('9223372036854775807'),
    transit.integer('-9007199254740993'),
    transit.uuid('531a379e-31bb-4ce1-8690-158dceb64be6'),
    transit.set([transit.keyword('a'), 1.5]),
    transit.map([transit.keyword('name'), '~é', transit.symbol('when'), new Date(1e12)]),
    [transit.keyword('again'), transit.keyword('again')],
  ];
  const results = values.map((value) => {
    const texts = ['json', 'json-verbose'].map((format) => transit.writer(format).write(value));
    return [
      texts[0],
      texts.every((text) => transit.equals(transit.reader('json').read(text), value)),
    ];
  });
  console.log(JSON.stringify(results));
});
