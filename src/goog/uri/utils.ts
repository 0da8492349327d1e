/**
 * @fileoverview Functions on URI strings. They cost less than `goog.Uri` for one read or edit.
 * @provide goog.uri.utils
 * @provide goog.uri.utils.ComponentIndex
 * @provide goog.uri.utils.QueryArray
 * @provide goog.uri.utils.QueryValue
 * @provide goog.uri.utils.StandardQueryParam
 */

export {
  appendPath,
  buildFromEncodedParts,
  ComponentIndex,
  getDomain,
  getDomainEncoded,
  getEffectiveScheme,
  getFragment,
  getFragmentEncoded,
  getHost,
  getOrigin,
  getPath,
  getPathAndAfter,
  getPathEncoded,
  getPort,
  getQueryData,
  getScheme,
  getUserInfo,
  getUserInfoEncoded,
  haveSameDomain,
  removeFragment,
  setFragmentEncoded,
  setPath,
  setUrlPackageSupportLoggingHandler,
  split,
} from './_components.js';
export {
  appendParam,
  appendParams,
  appendParamsFromMap,
  buildQueryData,
  buildQueryDataFromMap,
  getParamValue,
  getParamValues,
  hasParam,
  makeUnique,
  parseQueryData,
  removeParam,
  setParam,
  setParamsFromMap,
  StandardQueryParam,
  type QueryArray,
  type QueryValue,
} from './_parameters.js';
