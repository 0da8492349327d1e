/**
 * @fileoverview The parts of a locale's name, the names of languages and countries, and a registry of resources by locale.
 * @provide goog.locale
 */

import {COMPILED, global} from '../../base/base.js';
import * as resources from './_resources.js';

export * from './_names.js';
export * from './_resources.js';
export * from './_subtags.js';

// Scripts of resources that were generated for the original call these globals.
if (!COMPILED) {
  Object.assign(global, {
    'registerLocalNameConstants': resources.registerLocaleNameConstants,
    'registerTimeZoneSelectedIds': resources.registerTimeZoneSelectedIds,
    'registerTimeZoneSelectedShortNames': resources.registerTimeZoneSelectedShortNames,
    'registerTimeZoneSelectedLongNames': resources.registerTimeZoneSelectedLongNames,
    'registerTimeZoneAllLongNames': resources.registerTimeZoneAllLongNames,
  });
}
