/** @fileoverview The Grapheme_Cluster_Break property of Unicode 10, with two more values for Indic conjuncts. */

/**
 * Runs of code points from 0 upwards: a capital for the kind, then the length in base 36 unless it is 1.
 *
 * C control, R CR, N LF, X extend, Z ZWJ, P prepend, S spacing mark, M virama, I Indic letter,
 * L V T Hangul jamo, B Hangul syllable, F regional indicator, E emoji base, K emoji modifier,
 * G glue after ZWJ, H both E and G, O other. Trail surrogates are X, so that no pair is split.
 */
const RUNS =
  'CaNC2RCiO2nCxOdCOgiX34O7nX7O7bX19OXOX2OX2OXO1kP6OaXbOCO1aXlOgXO2tX7POX6O2X2OX4OxPOXOuXrO2jXb' +
  'O1mX9OyX4OX9OX3OX5O17X3O3cXePXwSOhI11XSXOS3X8S4MS2OX7I8O2X2OlI7OXS2OhI13XOXS2X6S6MO9X5I4O2X2' +
  'OcI2OfX2SOhI13X2S3XcM4X8I6OhX2O3XeSOhI13XOS3X8S4MOkX2OtXS2OhI13XOX2SX6S6M9X6I4O2X2OdIOgXOiI1' +
  '5XSXScMO9XO14XS3OhIvOI5O4X3S5X7M8X3I2O8X2OtXS2OhI13XOSXS2XS3XS5XM8X9IO3X2OtXS2OhI12O3XS2X5S7' +
  'MPO8XOaX2OuS2OmI1cM5XS2X6S7XOiS2OdI1aO2XOSX6MOcX8O1eI1aO2XOSX9ObX6OeI2O1mX2OrXOXOXO4S2I1dXeS' +
  'X4MOX2O5X1cO9XO1lIxOcX4SX6OM2S2X2IOgI2O4S2X2I4X3IO3I2O7I3X4IdXOSX2O6XIOeXO2qL2oV20T2gO9pX3Op' +
  'vIfX2MOeIfX2MOeIfX2OfIfXeIzOhX2SX7S8XS2X9MXO9XO19X3CO3aX2OyXO2fIsO3X3S4X2S9XS6X3OkIjOtI18O2c' +
  'InX2S2XO4I19O6I2SXSX8MOXO2X8S6XdO1cX2cSOeIxXSX5SXS5XSMI7OvX9OcX2SO7InSX4S2X2M2X2I2ObI3O2I10O' +
  '2XSX2S3XSX3M2OcI10S8X8S2X2OlI3O3kX3OXdSX7O4XO4S2XO3X2O5iX1sOejCXZC2OoC7O1dCgO2oXxO10sEOyGOGO' +
  '2aG2O2qEOeGOE4O2eGO13eX3O3xMO2oXwOfeX6O2xX2On9wX4OXaOwX2O28X2O7kXO3MI4XInS2X2SOoIuO4I4O3I8OI' +
  'OdS2OgIySgMXOqXiOoIoO4X8O2InXbSMOcLwX3SO5I3O3I10XS2X4S2XS3MO10XOwIzX6S2X2S2X2OcXO8XSOiIgOI3O' +
  '6IOXO3I1cXOX3O2X2O5X2OXOwI9SX2S2O5SMO5lIeO2IOI9O8S2XS2XS2OSMOiB8moVrT1dOskXsgO5cuXOkhXgOgXgO' +
  '5rCO4eX2O2hC3Oe9XO6aXO45X5O1aeXfO14X7MO4lX2O109SXSO1hXeMO1kMX2SO19S3X4S2MXO2PO1uX3O10X5SX6M2' +
  'O1qXOcX2SO1cS3X9SMOP2O6X3O2nS3X3S2XMX2O6XO4gXS3X7MOlX2S2O1kXOXSXScMO9XOaS4XfO5cS3X8S2MX2SXO2' +
  'xXS2X6SXS2XSX2SMXO6jXS2X6S4X2SMXOrX2O2aS3X8S2XSMXO2yXSXS2X6MXO2tX3S2X4SX4MOznSXeSMO2aXnSX7SX' +
  '2SX2Ofg9X5O1nX7Ot6S1qX4Of7uX2OC4O43lXSX3O3SX5C8X8O2X7OuX4O44X3O1izX1jO4X1eO8XOeXOmX13kO1phX7' +
  'O31X7O1p7FqO7cGO1hGO1gGOhEOdGOgGO3GOpE3O2EO2E3OuGOGOdK5O1uE2O2EbOlH4O4EOE9O3EO4E3OE3O3GOuEOg' +
  'G2O2yGO4GO1zE2O4EOlEO4E2O29GO2kE3O3E5O1cGOhGOgEOgE3O9EObEOgbE5OEO7EO9EaO3E2Ogw5eCvX47oh';

const starts: number[] = [];
let kinds = '';

function decode(): void {
  let start = 0;
  RUNS.match(/[A-Z][^A-Z]*/g)!.forEach((run) => {
    starts.push(start);
    kinds += run[0];
    start += parseInt(run.slice(1), 36) || 1;
  });
}

/** The letter for the kind of a code point. A Hangul syllable with no final consonant is A. */
export function kindOf(codePoint: number): string {
  if (!kinds) decode();
  let low = 0;
  for (let high = starts.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= codePoint) low = middle;
    else high = middle;
  }
  return kinds[low] === 'B' && (codePoint - starts[low]) % 28 === 0 ? 'A' : kinds[low];
}
