/**
 * @fileoverview The wrapper of the browser's file system.
 * @provide goog.fs.FileSystemImpl = FileSystemImpl
 */

import type {DirectoryEntry} from './entry.js';
import {DirectoryEntryImpl} from './entryimpl.js';
import type {FileSystem as GoogFileSystem} from './filesystem.js';

/** Get one from `goog.fs`. */
export class FileSystemImpl implements GoogFileSystem {
  private readonly native: any;

  constructor(native: object) {
    this.native = native;
  }

  /** The name that the browser gave it. */
  getName(): string {
    return this.native['name'];
  }

  /** The directory `/`. */
  getRoot(): DirectoryEntry {
    return new DirectoryEntryImpl(this, this.native['root']);
  }

  /** The browser's own object. */
  getBrowserFileSystem(): any {
    return this.native;
  }
}
