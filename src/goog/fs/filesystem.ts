/**
 * @fileoverview What real and mock file systems have in common.
 * @provide goog.fs.FileSystem = FileSystem
 */

import type {DirectoryEntry} from './entry.js';

/** A tree of directories and files that belongs to one origin. */
export interface FileSystem {
  /** The name that the browser gave it. */
  getName(): string;
  /** The directory `/`. */
  getRoot(): DirectoryEntry;
}
