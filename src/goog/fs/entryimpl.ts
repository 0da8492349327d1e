/**
 * @fileoverview The wrappers of the browser's files and directories.
 * @provide goog.fs.EntryImpl = EntryImpl
 * @provide goog.fs.DirectoryEntryImpl
 * @provide goog.fs.FileEntryImpl
 */

import {Deferred} from '../async/deferred.js';
import {callNative} from './_calls.js';
import {Behavior, type DirectoryEntry, type Entry, type FileEntry} from './entry.js';
import {Error as FsError, type DOMErrorLike} from './error.js';
import type {FileSystem as GoogFileSystem} from './filesystem.js';
import {FileWriter as GoogFileWriter} from './filewriter.js';

const optionsFor = (behavior?: Behavior): object => ({
  'create': behavior === Behavior.CREATE || behavior === Behavior.CREATE_EXCLUSIVE,
  'exclusive': behavior === Behavior.CREATE_EXCLUSIVE,
});

/** A file or a directory. */
export class EntryImpl implements Entry {
  /** The browser's own object. */
  protected readonly native: any;
  private readonly fileSystem: GoogFileSystem;

  constructor(fileSystem: GoogFileSystem, native: object) {
    this.fileSystem = fileSystem;
    this.native = native;
  }

  /** Tells whether this is a file. */
  isFile(): boolean {
    return this.native['isFile'];
  }

  /** Tells whether this is a directory. */
  isDirectory(): boolean {
    return this.native['isDirectory'];
  }

  /** The last segment of its path. */
  getName(): string {
    return this.native['name'];
  }

  /** Its path from the root. */
  getFullPath(): string {
    return this.native['fullPath'];
  }

  /** The file system that it is in. */
  getFileSystem(): GoogFileSystem {
    return this.fileSystem;
  }

  /** When it last changed. */
  getLastModified(): Deferred<Date> {
    return this.getMetadata().addCallback((metadata) => metadata['modificationTime']);
  }

  /** Its `size` and `modificationTime`. */
  getMetadata(): Deferred<any> {
    return callNative(
      this.native,
      'getMetadata',
      [],
      'retrieving metadata for ' + this.getFullPath(),
      (metadata) => metadata,
    );
  }

  /** Moves it into `parent`, and gives the new entry. */
  moveTo(parent: DirectoryEntry, newName?: string): Deferred<Entry> {
    return this.transfer('moveTo', 'moving', parent, newName);
  }

  /** Copies it into `parent`, and gives the new entry. */
  copyTo(parent: DirectoryEntry, newName?: string): Deferred<Entry> {
    return this.transfer('copyTo', 'copying', parent, newName);
  }

  /** Wraps an entry of the browser's that is in the same file system. */
  wrapEntry(native: any): Entry {
    return native['isFile']
      ? new FileEntryImpl(this.fileSystem, native)
      : new DirectoryEntryImpl(this.fileSystem, native);
  }

  /** A URL at which this origin can load it. */
  toUrl(mimeType?: string): string {
    return this.native['toURL'](mimeType);
  }

  /** @deprecated Use `toUrl`. */
  toUri(mimeType?: string): string {
    return this.toUrl(mimeType);
  }

  /** Deletes a file or an empty directory, and gives true. */
  remove(): Deferred<boolean> {
    return callNative(this.native, 'remove', [], 'removing ' + this.getFullPath(), () => true);
  }

  /** The directory that it is in. The root is its own. */
  getParent(): Deferred<DirectoryEntry> {
    return callNative<DirectoryEntry>(
      this.native,
      'getParent',
      [],
      'getting parent of ' + this.getFullPath(),
      (parent) => new DirectoryEntryImpl(this.fileSystem, parent),
    );
  }

  private transfer(method: string, verb: string, parent: Entry, newName?: string): Deferred<Entry> {
    const renaming = newName ? ', renaming to ' + newName : '';
    return callNative(
      this.native,
      method,
      [(parent as EntryImpl).native, newName],
      `${verb} ${this.getFullPath()} into ${parent.getFullPath()}${renaming}`,
      (entry) => this.wrapEntry(entry),
    );
  }
}

/** A directory. */
export class DirectoryEntryImpl extends EntryImpl implements DirectoryEntry {
  constructor(fileSystem: GoogFileSystem, native: object) {
    super(fileSystem, native);
  }

  /** The file at `path`, which is absolute or starts here. */
  getFile(path: string, behavior?: Behavior): Deferred<FileEntry> {
    return callNative<FileEntry>(
      this.native,
      'getFile',
      [path, optionsFor(behavior)],
      `loading file ${path} from ${this.getFullPath()}`,
      (file) => new FileEntryImpl(this.getFileSystem(), file),
    );
  }

  /** The directory at `path`, which is absolute or starts here. */
  getDirectory(path: string, behavior?: Behavior): Deferred<DirectoryEntry> {
    return callNative<DirectoryEntry>(
      this.native,
      'getDirectory',
      [path, optionsFor(behavior)],
      `loading directory ${path} from ${this.getFullPath()}`,
      (directory) => new DirectoryEntryImpl(this.getFileSystem(), directory),
    );
  }

  /** The directory at `path`, made along with any that are missing on the way. */
  createPath(path: string): Deferred<DirectoryEntry> {
    const walk = new Deferred<DirectoryEntry>();
    path.split('/').forEach((step) => {
      if (step === '..') walk.addCallback((directory) => directory.getParent());
      else if (step && step !== '.')
        walk.addCallback((directory) => directory.getDirectory(step, Behavior.CREATE));
    });
    walk.callback(path[0] === '/' ? this.getFileSystem().getRoot() : this);
    return walk;
  }

  /** What is directly in it, in no set order. */
  listDirectory(): Deferred<Entry[]> {
    const listing = new Deferred<Entry[]>();
    const reader = this.native['createReader']();
    const entries: Entry[] = [];
    const fail = (error: DOMErrorLike) =>
      listing.errback(new FsError(error, 'listing directory ' + this.getFullPath()));
    // The browser hands them over in batches, and ends with an empty one.
    const take = (batch: object[]): void => {
      batch.forEach((native) => entries.push(this.wrapEntry(native)));
      if (batch.length) reader['readEntries'](take, fail);
      else listing.callback(entries);
    };
    reader['readEntries'](take, fail);
    return listing;
  }

  /** Deletes it with all that it holds, and gives true. */
  removeRecursively(): Deferred<boolean> {
    return callNative(
      this.native,
      'removeRecursively',
      [],
      `removing ${this.getFullPath()} recursively`,
      () => true,
    );
  }
}

/** A file. */
export class FileEntryImpl extends EntryImpl implements FileEntry {
  constructor(fileSystem: GoogFileSystem, native: object) {
    super(fileSystem, native);
  }

  /** A writer that stands at the start of the file. */
  createWriter(): Deferred<GoogFileWriter> {
    return callNative(
      this.native,
      'createWriter',
      [],
      'creating writer for ' + this.getFullPath(),
      (writer) => new GoogFileWriter(writer),
    );
  }

  /** Its content as it is now. */
  file(): Deferred<File> {
    return callNative<File>(
      this.native,
      'file',
      [],
      'getting file for ' + this.getFullPath(),
      (file) => file,
    );
  }
}
