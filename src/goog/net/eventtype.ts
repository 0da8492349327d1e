/**
 * @fileoverview The events of requests and loaders.
 * @provide goog.net.EventType = EventType
 */

/** A request ends with `COMPLETE`, then one of `SUCCESS`, `ERROR` and `ABORT`, then `READY`. */
export enum EventType {
  COMPLETE = 'complete',
  SUCCESS = 'success',
  ERROR = 'error',
  ABORT = 'abort',
  READY = 'ready',
  READY_STATE_CHANGE = 'readystatechange',
  TIMEOUT = 'timeout',
  INCREMENTAL_DATA = 'incrementaldata',
  PROGRESS = 'progress',
  DOWNLOAD_PROGRESS = 'downloadprogress',
  UPLOAD_PROGRESS = 'uploadprogress',
}
