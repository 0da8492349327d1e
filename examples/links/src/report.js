goog.provide('links.Report');

goog.require('goog.string.StringBuffer');

/**
 * Read as the file loads, as Soy's runtime does, so the library must be there first.
 * @constructor
 */
links.Report = goog.string.StringBuffer;
