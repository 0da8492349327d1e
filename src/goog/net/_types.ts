/** @fileoverview The types that the request classes share. */

/** The body of a request. */
export type Content = ArrayBuffer | ArrayBufferView | Blob | Document | FormData | string | null;
