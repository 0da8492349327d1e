/**
 * @fileoverview A file system in memory.
 * @provide goog.testing.fs.FileSystem = FileSystem
 */

import type {FileSystem as AnyFileSystem} from '../../fs/filesystem.js';
import {DirectoryEntry} from './entry.js';

/** It starts with an empty root. */
class FakeFileSystem implements AnyFileSystem {
  private readonly label: string;
  private readonly top: DirectoryEntry;

  constructor(name?: string) {
    this.label = name || 'goog.testing.fs.FileSystem';
    this.top = new DirectoryEntry(this, null, '', {});
  }

  /** The name that it was given. */
  getName(): string {
    return this.label;
  }

  /** The directory `/`. */
  getRoot(): DirectoryEntry {
    return this.top;
  }
}

export {FakeFileSystem as FileSystem};
