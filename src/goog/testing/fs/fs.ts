/**
 * @fileoverview Fakes of the functions of `goog.fs`, `goog.fs.blob` and `goog.fs.url`.
 * @provide goog.testing.fs
 */

import {getObjectByName} from '../../../base/base.js';
import type {Deferred} from '../../async/deferred.js';
import type {PropertyReplacer} from '../propertyreplacer.js';
import {later} from './_parts.js';
import {Blob as FakeBlob} from './blob.js';
import {FileSystem as FakeFileSystem} from './filesystem.js';

const granted = new Set<string>();

/** A new, empty file system, whose size has no limit. */
export function getTemporary(size: number): Deferred<any> {
  return later(new FakeFileSystem());
}

/** The same. */
export function getPersistent(size: number): Deferred<any> {
  return getTemporary(size);
}

/** Gives the blob's `data:` URL, and notes that as granted. */
export function createObjectUrl(blob: FakeBlob): string {
  const url = blob.toDataUrl();
  granted.add(url);
  return url;
}

/** Takes a URL back. */
export function revokeObjectUrl(url: string): void {
  granted.delete(url);
}

/** Tells whether a blob with this content and type has a URL. */
export function isObjectUrlGranted(blob: FakeBlob): boolean {
  return granted.has(blob.toDataUrl());
}

/** A blob of the text of all the parts. */
export function getBlob(...parts: Array<string | FakeBlob>): FakeBlob {
  return new FakeBlob(parts.map(String));
}

/** The same, with a type. Line ends stay as they are. */
export function getBlobWithProperties(
  parts: Array<string | FakeBlob>,
  type?: string,
  endings?: string,
): FakeBlob {
  return new FakeBlob(parts.map(String), type);
}

/** A blob of some of the bytes of another. */
export function sliceBlob(blob: FakeBlob, start: number, end?: number): FakeBlob {
  return blob.slice(start, end);
}

/** Puts these functions in place of the real ones, until `stubs` is reset. Only uncompiled code sees that. */
export function install(stubs: PropertyReplacer): void {
  const replace = (namespace: string, name: string, fake: Function) => {
    const owner = getObjectByName(namespace);
    if (owner) stubs.replace(owner, name, fake);
  };
  replace('goog.fs', 'getTemporary', getTemporary);
  replace('goog.fs', 'getPersistent', getPersistent);
  replace('goog.fs.url', 'browserSupportsObjectUrls', () => true);
  replace('goog.fs.url', 'createObjectUrl', createObjectUrl);
  replace('goog.fs.url', 'revokeObjectUrl', revokeObjectUrl);
  replace('goog.fs.blob', 'getBlob', getBlob);
  replace('goog.fs.blob', 'getBlobWithProperties', getBlobWithProperties);
}
