/**
 * @fileoverview Keeps copies of URLs in the sandboxed file system.
 * @provide goog.net.FileDownloader = FileDownloader
 * @provide goog.net.FileDownloader.Error
 */

import {Deferred} from '../async/deferred.js';
import {encodeString} from '../crypt/hash32.js';
import {Error as DebugError} from '../debug/error.js';
import {Disposable} from '../disposable/disposable.js';
import {getBlob} from '../fs/blob.js';
import {Behavior, type DirectoryEntry, type FileEntry} from '../fs/entry.js';
import {ErrorName, type Error as FsError} from '../fs/error.js';
import {EventType as SaverEvent, ReadyState} from '../fs/filesaver.js';
import type {FileWriter as GoogFileWriter} from '../fs/filewriter.js';
import {EventType} from './eventtype.js';
import {ResponseType, type XhrIo} from './xhrio.js';
import {XhrIoPool} from './xhriopool.js';

/** One URL on its way into a file. */
interface Job {
  url: string;
  outcome: Deferred<Blob>;
  xhr?: XhrIo | null;
  writer?: GoogFileWriter;
  isCanceled?: boolean;
}

/** Part of the stored format. The first backtick keeps a name from being `..` or a device's. */
const escapeName = (name: string): string =>
  '`' +
  name.replace(/["%*/:<>?\\`|]/g, (character) => encodeURIComponent(character).replace('%', '`'));

const lastSegmentOf = (url: string): string => url.slice(url.lastIndexOf('/') + 1);

function fileNameOf(xhr: XhrIo): string {
  const offered = /^attachment *; *filename="(.*)"$/i.exec(
    xhr.getResponseHeader('Content-Disposition') || '',
  );
  return offered ? offered[1].replace(/\\(.)/g, '$1') : lastSegmentOf(xhr.getLastUri());
}

function writeWhole(writer: GoogFileWriter, blob: Blob): Deferred<undefined> {
  const written = new Deferred<undefined>();
  writer.listenOnce(SaverEvent.WRITE_END, () => {
    const error = writer.getError();
    if (error) written.errback(error);
    else written.callback();
  });
  writer.write(blob);
  return written;
}

/** A copy is the only file in a directory named after its URL, inside one named after the URL's hash. */
export class FileDownloader extends Disposable {
  private readonly root: DirectoryEntry;
  private readonly pool: XhrIoPool;
  private readonly jobs: Map<string, Job> = new Map();

  /** It takes over `root`, and disposes of `pool` along with itself. */
  constructor(root: DirectoryEntry, pool?: XhrIoPool) {
    super();
    this.root = root;
    this.pool = pool || new XhrIoPool();
  }

  /** Fetches and stores `url`, which must have no copy yet. It stops once all who asked have canceled. */
  download(url: string): Deferred<Blob> {
    const running = this.jobs.get(url);
    const job = running || this.begin(url);
    const branch = job.outcome.branch(true);
    if (!running) this.pool.getObject((xhr: XhrIo) => this.fetchWith(xhr, job));
    return branch;
  }

  /** Stores `blob` as the copy of `url`, which must have none yet. */
  setBlob(url: string, blob: Blob, name?: string): Deferred<Blob> {
    const job = this.begin(url);
    const branch = job.outcome.branch(true);
    this.store(job, blob, name || lastSegmentOf(url));
    return branch;
  }

  /** Gives null once `url` is no longer on its way, whatever the outcome. */
  waitForDownload(url: string): Deferred<null> {
    const over = new Deferred<null>();
    const job = this.jobs.get(url);
    if (job) job.outcome.addBoth(() => over.callback(null));
    else over.callback(null);
    return over;
  }

  /** Tells whether `url` is on its way. */
  isDownloading(url: string): boolean {
    return this.jobs.has(url);
  }

  /** Tells whether `url` has a copy. */
  isDownloaded(url: string): Deferred<boolean> {
    return this.getDownloadedBlob(url).addCallbacks(
      () => true,
      (error: any) => {
        if (error.name !== ErrorName.NOT_FOUND) throw error;
        return false;
      },
    );
  }

  /** The copy of `url`. */
  getDownloadedBlob(url: string): Deferred<File> {
    return this.fileOf(url).addCallback((entry) => entry.file());
  }

  /** A `filesystem:` URL for the copy of `url`. */
  getLocalUrl(url: string): Deferred<string> {
    return this.fileOf(url).addCallback((entry) => entry.toUrl());
  }

  /** Deletes the copy of `url`. It fails if there is none. */
  remove(url: string): Deferred<boolean> {
    return this.directoryOf(url, Behavior.DEFAULT).addCallback((directory) =>
      directory.removeRecursively(),
    );
  }

  protected override disposeInternal(): void {
    this.jobs.forEach((job) => job.outcome.cancel());
    this.pool.dispose();
    super.disposeInternal();
  }

  private begin(url: string): Job {
    const cancel = () => {
      job.isCanceled = true;
      this.jobs.delete(url);
      job.xhr?.abort();
      if (job.writer?.getReadyState() === ReadyState.WRITING) job.writer.abort();
    };
    const job: Job = {url, outcome: new Deferred<Blob>(cancel)};
    this.jobs.set(url, job);
    return job;
  }

  private finish(job: Job, result: Blob | DownloadError): void {
    if (job.isCanceled) return;
    this.jobs.delete(job.url);
    if (result instanceof DownloadError) job.outcome.errback(result);
    else job.outcome.callback(result);
  }

  private fetchWith(xhr: XhrIo, job: Job): void {
    const release = () => {
      xhr.removeAllListeners();
      this.pool.releaseObject(xhr);
    };
    if (job.isCanceled) return release();
    const fail = () => this.finish(job, new DownloadError(job));
    job.xhr = xhr;
    xhr.listen(EventType.SUCCESS, () => {
      const body = xhr.getResponse() as ArrayBuffer | null;
      if (!body) return fail();
      job.xhr = null;
      this.store(job, getBlob(body), fileNameOf(xhr));
    });
    xhr.listen(EventType.ERROR, fail);
    xhr.listen(EventType.ABORT, fail);
    xhr.listen(EventType.READY, release);
    xhr.setResponseType(ResponseType.ARRAY_BUFFER);
    xhr.send(job.url);
  }

  private store(job: Job, blob: Blob, name: string): void {
    let created: DirectoryEntry | undefined;
    const stopIfCanceled = (): void => {
      if (job.isCanceled) throw new Error('Canceled');
    };
    this.directoryOf(job.url, Behavior.CREATE_EXCLUSIVE)
      .addCallback((directory) => (created = directory))
      .addCallback(stopIfCanceled)
      .addCallback((directory) => directory.getFile(escapeName(name), Behavior.CREATE_EXCLUSIVE))
      .addCallback((file) => file.createWriter())
      .addCallback(stopIfCanceled)
      .addCallback((writer) => writeWhole((job.writer = writer), blob))
      .addCallback(stopIfCanceled)
      .addCallbacks(
        () => this.finish(job, blob),
        (error: any) => {
          // A directory that stayed would make every later try fail.
          const cleaned: Deferred<any> = created ? created.removeRecursively() : Deferred.succeed();
          cleaned.addBoth(() => {
            this.finish(job, new DownloadError(job, error));
            return null;
          });
          return null;
        },
      );
  }

  private directoryOf(url: string, behavior: Behavior): Deferred<DirectoryEntry> {
    const bucket = Math.abs(encodeString(url)).toString(16).slice(0, 3);
    return this.root
      .getDirectory('`' + bucket, Behavior.CREATE)
      .addCallback((directory) => directory.getDirectory(escapeName(url), behavior));
  }

  private fileOf(url: string): Deferred<FileEntry> {
    return this.directoryOf(url, Behavior.DEFAULT).addCallback((directory): any =>
      // In an empty directory, asking for any file gives the error that a missing copy should.
      directory.listDirectory().addCallback((files): any => files[0] || directory.getFile('file')),
    );
  }
}

/** Says whether the request or the file system failed. */
class DownloadError extends DebugError {
  /** What was being downloaded. */
  url: string;
  /** The HTTP status, if the request failed. */
  xhrStatus?: number;
  /** The `goog.net.ErrorCode`, if the request failed. */
  xhrErrorCode?: number;
  /** The cause, if the file system failed. */
  fileError?: FsError;

  constructor(job: {url: string; xhr?: XhrIo | null}, fileError?: FsError | null) {
    super('Error capturing URL ' + job.url);
    this.url = job.url;
    if (job.xhr) {
      this.xhrStatus = job.xhr.getStatus();
      this.xhrErrorCode = job.xhr.getLastErrorCode();
      this.message += `: XHR failed with status ${this.xhrStatus} (error code ${this.xhrErrorCode})`;
    } else if (fileError) {
      this.fileError = fileError;
      this.message += `: file API failed (${fileError.message})`;
    }
  }
}

export {DownloadError as Error};
