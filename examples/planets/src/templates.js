/** @fileoverview Templates for goog.soy, written by hand. SafeHtml escapes every value. */
goog.module('planets.templates');

const Planet = goog.requireType('planets.Planet');
const SafeHtml = goog.require('goog.html.SafeHtml');

/** @typedef {{planets: !Array<!Planet>, planet: !Planet, favourites: !Array<string>, language: string}} */
let View;

const [EARTH_YEAR_DAYS, EARTH_GRAVITY] = [365.25, 9.8];

/** @return {!SafeHtml} */
function navigation(/** !View */ {planets, planet, favourites, language}) {
  const links = planets.map(({id, names}) =>
    SafeHtml.create('a', {'href': `#${id}`, 'aria-current': id === planet.id ? 'page' : null}, [
      SafeHtml.create('span', {'class': `globe ${id}`}),
      names[language] + (favourites.includes(id) ? ' ★' : ''),
    ]),
  );
  return SafeHtml.create('nav', {}, links);
}

/** @return {!SafeHtml} */
function facts(/** !View */ {planet, language}) {
  const number = (/** number */ value) =>
    value.toLocaleString(language, {maximumFractionDigits: 1});
  /** @desc Label of a planet's diameter. */
  const MSG_DIAMETER = goog.getMsg('Diameter');
  /** @desc Label of a planet's mean temperature. */
  const MSG_TEMPERATURE = goog.getMsg('Mean temperature');
  /** @desc Label of the age, in this planet's years, of someone who is 30 on Earth. */
  const MSG_AGE = goog.getMsg('At 30, you would be');
  /** @desc Label of what scales would show on this planet for someone of 70 kg. */
  const MSG_WEIGHT = goog.getMsg('70 kg would feel like');
  const rows = [
    [MSG_DIAMETER, `${number(planet.diameterKm)} km`],
    [MSG_TEMPERATURE, `${number(planet.celsius)} °C`],
    [MSG_AGE, number((30 * EARTH_YEAR_DAYS) / planet.yearDays)],
    [MSG_WEIGHT, `${number((70 * planet.gravity) / EARTH_GRAVITY)} kg`],
  ];
  const cells = rows.map(([label, value]) =>
    SafeHtml.create('div', {}, [
      SafeHtml.create('dt', {}, label),
      SafeHtml.create('dd', {}, value),
    ]),
  );
  return SafeHtml.create('dl', {}, cells);
}

/** @return {{toSafeHtml: function(): !SafeHtml}} */
function page(/** !View */ view) {
  const {planet, favourites, language} = view;
  /** @desc A button that marks a planet as a favourite, or unmarks it. */
  const MSG_FAVOURITE = goog.getMsg('I would visit {$planet}', {'planet': planet.names[language]});
  const text = SafeHtml.create('section', {}, [
    SafeHtml.create('h1', {}, planet.names[language]),
    SafeHtml.create('p', {}, planet.notes[language]),
    facts(view),
    SafeHtml.create(
      'button',
      {'id': 'favourite', 'aria-pressed': String(favourites.includes(planet.id))},
      `★ ${MSG_FAVOURITE}`,
    ),
  ]);
  const article = SafeHtml.create('article', {}, [
    SafeHtml.create('div', {'class': `globe ${planet.id}`}),
    text,
  ]);
  return {toSafeHtml: () => SafeHtml.concat(navigation(view), article)};
}

/** @return {string} */
function failure(/** {cause: string} */ {cause}) {
  /** @desc Shown when the data could not be fetched. */
  const MSG_FAILURE = goog.getMsg('The planets could not be loaded: {$cause}', {'cause': cause});
  return MSG_FAILURE;
}

exports = {page, failure};
