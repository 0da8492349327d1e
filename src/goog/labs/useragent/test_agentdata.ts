/**
 * @fileoverview What browsers have given as `navigator.userAgentData`. The brands come in a random order, as they do there.
 * @provide goog.labs.userAgent.testAgentData
 */

import {shuffle} from '../../array/array.js';
import {pure} from '../../reflect/_pure.js';

const refuse = (): Promise<any> => Promise.reject(new Error('High-entropy values not available.'));

/** `versions` has the version of each brand. */
function hints(platform: string, versions: {[brand: string]: string}, extra?: object): any {
  const brands: object[] = Object.keys(versions).map((brand): object =>
    Object.freeze({'brand': brand, 'version': versions[brand]}),
  );
  shuffle(brands);
  return Object.freeze({
    'brands': Object.freeze(brands),
    'mobile': false,
    'getHighEntropyValues': refuse,
    'platform': platform,
    ...extra,
  });
}

const chrome = (version: string, filler = '0'): {[brand: string]: string} => ({
  'Google Chrome': version,
  'Chromium': version,
  'Not; A Brand': filler,
});

/** A copy of `data` that answers from `values`, and rejects when it is asked for another. */
export function withHighEntropyData(data: any, values: any): any {
  const answer = (names: string[]) => {
    const missing = names.find((name) => values[name] === undefined);
    return missing === undefined
      ? Promise.resolve(Object.fromEntries(names.map((name) => [name, values[name]])))
      : Promise.reject(new Error(`High-entropy value not available: ${missing}`));
  };
  return Object.freeze({...data, 'getHighEntropyValues': answer});
}

/** It has no brands. */
export const INCOMPLETE_USERAGENT_DATA: any = pure(() => hints('Unknown', {}));
export const CHROME_USERAGENT_DATA_MOBILE: any = pure(() =>
  hints('Android', chrome('101', '99'), {'mobile': true}),
);
export const CHROME_USERAGENT_DATA_LINUX: any = pure(() => hints('Linux', chrome('101')));
export const CHROME_USERAGENT_DATA_MACOS: any = pure(() => hints('macOS', chrome('101')));
export const CHROME_USERAGENT_DATA_WINDOWS: any = pure(() => hints('Windows', chrome('101')));
export const CHROME_USERAGENT_DATA_CROS: any = pure(() => hints('Chrome OS', chrome('94')));
export const CHROME_USERAGENT_DATA_UNKNOWN: any = pure(() => hints('Unknown', chrome('101')));
export const CHROME_USERAGENT_DATA_NO_PLATFORM: any = pure(() => hints('Unknown', chrome('92')));
/** It answers a request for `fullVersionList`, but without that. */
export const CHROME_NO_FULLVERSIONLIST_USERAGENT_DATA: any = pure(() =>
  hints('macOS', chrome('91'), {
    'getHighEntropyValues': (names: string[]) =>
      names.length === 1 || names[0] === 'fullVersionList' ? Promise.resolve({}) : refuse(),
  }),
);
export const OPERACHROMIUM_USERAGENT_DATA: any = pure(() =>
  hints('macOS', {'Opera': '87', 'Chromium': '101', ';Not A Brand': '99'}),
);
export const EDGECHROMIUM_USERAGENT_DATA: any = pure(() =>
  hints('Windows', {'Microsoft Edge': '101', 'Chromium': '101', 'GREASE': '99'}),
);
export const SILK_USERAGENT_DATA: any = pure(() =>
  hints('Android', {'Chromium': '93', 'Not;A Brand': '99'}),
);
