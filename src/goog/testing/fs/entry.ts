/**
 * @fileoverview The files and directories of the fake file system. Each Deferred fires from a `goog.Timer`.
 * @provide goog.testing.fs.Entry = Entry
 * @provide goog.testing.fs.DirectoryEntry
 * @provide goog.testing.fs.FileEntry
 */

import {abstractMethod} from '../../../base/base.js';
import {assert} from '../../asserts/asserts.js';
import {Deferred} from '../../async/deferred.js';
import {
  Behavior,
  type DirectoryEntry as AnyDirectory,
  type Entry as AnyEntry,
  type FileEntry as AnyFile,
} from '../../fs/entry.js';
import {hasOwn, setOwn} from '../../object/_own.js';
import {Timer} from '../../timer/timer.js';
import {bytesIn, failure, later} from './_parts.js';
import {File as FakeFile} from './file.js';
import type {FileSystem as FakeFileSystem} from './filesystem.js';
import {FileWriter as FakeFileWriter} from './filewriter.js';

/** When each directory last changed. */
const changedAt = new WeakMap<object, number>();

function touch(directory: object): void {
  changedAt.set(directory, Date.now());
}

const journeyOf = (entry: AnyEntry, parent: AnyEntry, newName?: string): string =>
  `${entry.getFullPath()} into ${parent.getFullPath()}${newName ? `, renaming to ${newName}` : ''}`;

function removeWhole(entry: Entry): Deferred<any> {
  return entry instanceof DirectoryEntry ? entry.removeRecursively() : entry.remove();
}

/** A file or a directory. */
export class Entry implements AnyEntry {
  /** The directory that it is in. */
  parent: DirectoryEntry;
  /** Whether it has been removed. */
  deleted!: boolean;
  private readonly system: FakeFileSystem;
  private segment: string;

  constructor(system: FakeFileSystem, parent: DirectoryEntry, name: string) {
    this.system = system;
    this.parent = parent;
    this.segment = name;
  }

  /** Tells whether it is a file. */
  isFile(): boolean {
    return abstractMethod();
  }

  /** Tells whether it is a directory. */
  isDirectory(): boolean {
    return abstractMethod();
  }

  /** When it last changed. */
  getLastModified(): Deferred<any> {
    return abstractMethod();
  }

  /** The same, as `modificationTime`. */
  getMetadata(): Deferred<any> {
    return abstractMethod();
  }

  /** A copy, which no directory lists yet. */
  clone(): Entry {
    return abstractMethod();
  }

  /** A fake has no native entries to wrap. */
  wrapEntry(native: any): Entry {
    return abstractMethod();
  }

  /** The last segment of its path. The root's is empty. */
  getName(): string {
    return this.segment;
  }

  /** Its path from the root. */
  getFullPath(): string {
    const isAtTop = !this.getName() || !this.parent.getName();
    return `${isAtTop ? '' : this.parent.getFullPath()}/${this.segment}`;
  }

  /** The file system that it is in. */
  getFileSystem(): FakeFileSystem {
    return this.system;
  }

  /** Its path, after `fakefilesystem:`. */
  toUrl(mimeType?: string): string {
    return `fakefilesystem:${this.getFullPath()}`;
  }

  /** The same. */
  toUri(mimeType?: string): string {
    return `fakefilesystem:${this.getFullPath()}`;
  }

  /** The directory that it is in. */
  getParent(): Deferred<any> {
    return this.perform('getting parent of', () => this.parent);
  }

  /** Copies it into `parent`, over what has its name there, and gives the copy. */
  copyTo(parent: AnyDirectory, newName?: string): Deferred<any> {
    assert(parent instanceof DirectoryEntry);
    const home = parent as DirectoryEntry;
    return this.checkNotDeleted(`copying ${journeyOf(this, parent, newName)}`).addCallback(() => {
      const copy = this.clone();
      copy.parent = home;
      copy.segment = newName || this.getName();
      if (copy instanceof FileEntry) copy.fileSync().name = copy.getName();
      touch(home);
      return setOwn(home.children, copy.getName(), copy);
    });
  }

  /** Copies it and removes it. It cannot move onto or into itself. */
  moveTo(parent: AnyDirectory, newName?: string): Deferred<any> {
    const activity = `moving ${journeyOf(this, parent, newName)}`;
    const target = `${parent.getFullPath()}/${newName || this.getName()}/`.replace('//', '/');
    const isHome = parent.getFileSystem() === this.system;
    return this.checkNotDeleted(activity)
      .addCallback((): any => {
        if (isHome && target.startsWith(`${this.getFullPath()}/`))
          return Deferred.fail(failure('InvalidModification', activity));
        return this.copyTo(parent, newName);
      })
      .addCallback((copy: any) => removeWhole(this).addCallback(() => copy));
  }

  /** Takes it out of its directory. */
  remove(): Deferred<any> {
    return this.perform('removing', () => {
      this.deleted = true;
      delete this.parent.children[this.getName()];
      touch(this.parent);
    });
  }

  /** Fires after a timer, and fails with a `NotFoundError` about `activity` if it has been removed by then. */
  protected checkNotDeleted(activity: string): Deferred<any> {
    const check = new Deferred<any>(undefined, this);
    Timer.callOnce(() =>
      this.deleted ? check.errback(failure('NotFound', activity)) : check.callback(),
    );
    return check;
  }

  /** Calls `action` after `checkNotDeleted`. An error has `verb`, and then the path. */
  protected perform(verb: string, action: () => unknown): Deferred<any> {
    return this.checkNotDeleted(`${verb} ${this.getFullPath()}`).addCallback(() => {
      try {
        return action();
      } catch (error) {
        // A Deferred would report an error that was thrown, if no errback took it.
        return Deferred.fail(error);
      }
    });
  }
}
Entry.prototype.deleted = false;

/** A directory. Its `…Sync` methods let a test fill it and look into it without waiting. */
export class DirectoryEntry extends Entry implements AnyDirectory {
  /** What is in it, by name. */
  children: {[name: string]: Entry};

  /** With no parent, it is a root. */
  constructor(
    system: FakeFileSystem,
    parent: DirectoryEntry | null,
    name: string,
    children: {[name: string]: Entry},
  ) {
    super(system, parent as DirectoryEntry, name);
    this.parent ||= this;
    this.children = children;
    touch(this);
  }

  /** False. */
  override isFile(): boolean {
    return false;
  }

  /** True. */
  override isDirectory(): boolean {
    return true;
  }

  /** When something was last put into it or taken out. */
  override getLastModified(): Deferred<any> {
    return this.perform('reading last modified date for', () => new Date(changedAt.get(this)!));
  }

  /** The same, as `modificationTime`. */
  override getMetadata(): Deferred<any> {
    return this.perform('reading metadata for', () => ({
      'modificationTime': new Date(changedAt.get(this)!),
    }));
  }

  /** A copy of it, and of all that it holds. */
  override clone(): Entry {
    const copy = new DirectoryEntry(this.getFileSystem(), this.parent, this.getName(), {});
    for (const [name, child] of Object.entries(this.children))
      setOwn(copy.children, name, child.clone()).parent = copy;
    return copy;
  }

  /** Fails unless it is empty. The root stays. */
  override remove(): Deferred<any> {
    if (Object.keys(this.children).length) {
      const refusal = failure('InvalidModification', `removing ${this.getFullPath()}`);
      return later(null).addCallback(() => Deferred.fail(refusal));
    }
    return this === this.getFileSystem().getRoot() ? Deferred.succeed() : super.remove();
  }

  /** Removes all that it holds, and then itself. */
  removeRecursively(): Deferred<any> {
    return this.checkNotDeleted(`removing ${this.getFullPath()} recursively`).addCallback(() => {
      const removals = Object.values(this.children).map(removeWhole);
      const all: Deferred<any> = Deferred.succeed();
      for (const removal of removals) all.awaitDeferred(removal);
      return all.addCallback(() => this.remove());
    });
  }

  /** What is directly in it. */
  listDirectory(): Deferred<any> {
    return this.perform('listing', () => Object.values(this.children));
  }

  /** Tells whether something in it has this name. */
  hasChild(name: string): boolean {
    return hasOwn(this.children, name);
  }

  /** The file at `path`, which is absolute or starts here. */
  getFile(path: string, behavior?: Behavior): Deferred<any> {
    return this.perform(`loading file ${path} from`, () =>
      this.getFileSync(path, behavior || Behavior.DEFAULT),
    );
  }

  /** The directory at `path`. */
  getDirectory(path: string, behavior?: Behavior): Deferred<any> {
    return this.perform(`loading directory ${path} from`, () =>
      this.getDirectorySync(path, behavior || Behavior.DEFAULT),
    );
  }

  /** The directory at `path`, made along with any that are missing on the way. */
  createPath(path: string): Deferred<any> {
    const start = path.startsWith('/') ? this.getFileSystem().getRoot() : this;
    const walk: Deferred<any> = Deferred.succeed(start);
    for (const step of path.split('/').filter((name) => name && name !== '.')) {
      walk.addCallback((at: DirectoryEntry) =>
        step === '..' ? at.getParent() : at.getDirectory(step, Behavior.CREATE),
      );
    }
    return walk;
  }

  /** Like `getFile`. If the file is created, it gets `content` and `type`. */
  getFileSync(path: string, behavior?: Behavior, content?: string, type?: string): FileEntry {
    const create = (parent: DirectoryEntry, name: string) =>
      new FileEntry(this.getFileSystem(), parent, name, content ?? '', type);
    return this.find(path, behavior, true, create) as FileEntry;
  }

  /** Like `getDirectory`. */
  getDirectorySync(path: string, behavior?: Behavior): DirectoryEntry {
    const create = (parent: DirectoryEntry, name: string) =>
      new DirectoryEntry(this.getFileSystem(), parent, name, {});
    return this.find(path, behavior, false, create) as DirectoryEntry;
  }

  /** The file at `path`, created if it is missing. */
  createFileSync(path: string): FileEntry {
    return this.getFileSync(path, Behavior.CREATE);
  }

  /** The directory at `path`, created if it is missing. */
  createDirectorySync(path: string): DirectoryEntry {
    return this.getDirectorySync(path, Behavior.CREATE);
  }

  private find(
    path: string,
    behavior: Behavior | undefined,
    wantsFile: boolean,
    create: (parent: DirectoryEntry, name: string) => Entry,
  ): Entry {
    const refuse = (kind: string, detail = ''): Error =>
      failure(kind, `loading ${path} from ${this.getFullPath()}${detail}`);
    const steps = path.split('/').filter(Boolean);
    const name = steps.pop();
    let home: DirectoryEntry = path.startsWith('/') ? this.getFileSystem().getRoot() : this;
    for (const step of steps) {
      const next = hasOwn(home.children, step) && home.children[step];
      if (!(next instanceof DirectoryEntry))
        throw refuse('NotFound', ` (directory ${home.getFullPath()}/${step})`);
      home = next;
    }
    const mayCreate = behavior === Behavior.CREATE || behavior === Behavior.CREATE_EXCLUSIVE;
    const found = !name ? home : hasOwn(home.children, name) ? home.children[name] : null;
    if (!found && !mayCreate) throw refuse('NotFound');
    if (found && behavior === Behavior.CREATE_EXCLUSIVE) throw refuse('InvalidModification');
    if (found && found.isFile() !== wantsFile) throw refuse('TypeMismatch');
    if (mayCreate) touch(this);
    return found ?? setOwn(home.children, name, create(home, name!));
  }
}

/** A file. */
export class FileEntry extends Entry implements AnyFile {
  private readonly content: FakeFile;

  constructor(
    system: FakeFileSystem,
    parent: DirectoryEntry,
    name: string,
    content: string,
    type?: string,
  ) {
    super(system, parent, name);
    this.content = new FakeFile(name, new Date(Date.now()), content, type);
  }

  /** True. */
  override isFile(): boolean {
    return true;
  }

  /** False. */
  override isDirectory(): boolean {
    return false;
  }

  /** When it was last written. */
  override getLastModified(): Deferred<any> {
    return this.file().addCallback((file: FakeFile) => file.lastModifiedDate);
  }

  /** The same, as `modificationTime`. */
  override getMetadata(): Deferred<any> {
    return this.perform('getting metadata for', () => ({
      'modificationTime': this.content.lastModifiedDate,
    }));
  }

  /** A copy, with the same bytes and type. */
  override clone(): Entry {
    const file = this.fileSync();
    const copy = new FileEntry(this.getFileSystem(), this.parent, this.getName(), '', file.type);
    copy.fileSync().setDataInternal([bytesIn(file)]);
    return copy;
  }

  /** A writer that stands at its start. */
  createWriter(): Deferred<any> {
    return later(new FakeFileWriter(this));
  }

  /** Its content, which later writes change. */
  file(): Deferred<any> {
    return this.perform('getting file for', () => this.fileSync());
  }

  /** The same, at once. */
  fileSync(): FakeFile {
    return this.content;
  }
}
