/**
 * @fileoverview A file whose content can be read at once.
 * @provide goog.testing.fs.File = File
 */

import {Blob as FakeBlob} from './blob.js';

/** A blob with a name and a date. */
class FakeFile extends FakeBlob {
  /** The last segment of its path. */
  name: string;
  /** When it was last written. */
  lastModifiedDate: Date | null;

  constructor(name: string, lastModified?: Date | null, content?: string, type?: string) {
    super(content, type);
    this.name = name;
    this.lastModifiedDate = lastModified || null;
  }
}

export {FakeFile as File};
