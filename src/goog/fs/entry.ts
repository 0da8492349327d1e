/**
 * @fileoverview What real and mock files and directories have in common. A failure is a `goog.fs.Error`.
 * @provide goog.fs.Entry = Entry
 * @provide goog.fs.DirectoryEntry
 * @provide goog.fs.DirectoryEntry.Behavior
 * @provide goog.fs.FileEntry
 */

import type {Deferred} from '../async/deferred.js';
import type {FileSystem as GoogFileSystem} from './filesystem.js';
import type {FileWriter as GoogFileWriter} from './filewriter.js';

/** A file or a directory. */
export interface Entry {
  /** Tells whether this is a file. */
  isFile(): boolean;
  /** Tells whether this is a directory. */
  isDirectory(): boolean;
  /** The last segment of its path. */
  getName(): string;
  /** Its path from the root. */
  getFullPath(): string;
  /** The file system that it is in. */
  getFileSystem(): GoogFileSystem;
  /** When it last changed. */
  getLastModified(): Deferred<Date>;
  /** Its `size` and `modificationTime`. */
  getMetadata(): Deferred<any>;
  /** Moves it into `parent`, and gives the new entry. */
  moveTo(parent: DirectoryEntry, newName?: string): Deferred<Entry>;
  /** Copies it into `parent`, and gives the new entry. */
  copyTo(parent: DirectoryEntry, newName?: string): Deferred<Entry>;
  /** Wraps an entry of the browser's that is in the same file system. */
  wrapEntry(native: any): Entry;
  /** A URL at which this origin can load it. */
  toUrl(mimeType?: string): string;
  /** @deprecated Use `toUrl`. */
  toUri(mimeType?: string): string;
  /** Deletes a file or an empty directory, and gives true. */
  remove(): Deferred<boolean>;
  /** The directory that it is in. The root is its own. */
  getParent(): Deferred<DirectoryEntry>;
}

/** A directory. */
export interface DirectoryEntry extends Entry {
  /** The file at `path`, which is absolute or starts here. */
  getFile(path: string, behavior?: Behavior): Deferred<FileEntry>;
  /** The directory at `path`, which is absolute or starts here. */
  getDirectory(path: string, behavior?: Behavior): Deferred<DirectoryEntry>;
  /** The directory at `path`, made along with any that are missing on the way. */
  createPath(path: string): Deferred<DirectoryEntry>;
  /** What is directly in it, in no set order. */
  listDirectory(): Deferred<Entry[]>;
  /** Deletes it with all that it holds, and gives true. */
  removeRecursively(): Deferred<boolean>;
}

/** A file. */
export interface FileEntry extends Entry {
  /** A writer that stands at the start of the file. */
  createWriter(): Deferred<GoogFileWriter>;
  /** Its content as it is now. */
  file(): Deferred<File>;
}

/** Whether what is looked up must exist, may be created, or must be created. */
export enum Behavior {
  DEFAULT = 1,
  CREATE = 2,
  CREATE_EXCLUSIVE = 3,
}
