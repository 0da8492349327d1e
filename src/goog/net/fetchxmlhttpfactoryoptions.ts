/**
 * @fileoverview The settings of a `FetchXmlHttpFactory`.
 * @provide goog.net.FetchXmlHttpFactoryOptions = FetchXmlHttpFactoryOptions
 */

/** Both are optional. */
export interface FetchXmlHttpFactoryOptions {
  /** The scope whose `fetch` is called; by default the global one. */
  worker?: object;
  /** Whether `response` is a growing array of `Uint8Array`s in place of text. */
  streamBinaryChunks?: boolean;
}
