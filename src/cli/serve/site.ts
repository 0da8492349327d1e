/** Maps URL paths to the files that may be served, and back. */
import fs from 'node:fs';
import path from 'node:path';
import {isFolder} from '../files/find.js';
import {isInside, toSlashes} from '../files/paths.js';
import {PACKAGE} from '../project/library.js';

/** Where the server's own pages are, and the files that have no other address. */
export const INTERNAL = '/@reclosure/';

/** A page may reach the library by any path: node_modules/…, a vendored folder, or none. */
const LIBRARY_PATH = /\/(third_party\/)?closure\/goog\/.*$/;

/** The file at `relative` in `folder`, unless it is a dotfile or a link leads it out of the folder. */
function fileIn(folder: string, relative: string): string | undefined {
  const isHidden = (name: string) => name.split(/[\\/]/).some((segment) => segment.startsWith('.'));
  const file = path.join(folder, relative);
  if (isHidden(relative) || relative.includes('\0') || !fs.existsSync(file)) return undefined;
  const [realFolder, realFile] = [folder, file].map((place) => fs.realpathSync(place));
  return isInside(realFolder, realFile) && !isHidden(path.relative(realFolder, realFile))
    ? file
    : undefined;
}

export class Site {
  private readonly roots: string[];
  /** Files of the graph that no root serves under their own path, by URL path. */
  private readonly extras = new Map<string, string>();
  private readonly extraPaths = new Map<string, string>();

  /** The roots lie over each other at `/`, the first on top. */
  constructor(roots: string[]) {
    this.roots = roots.map((root) => path.resolve(root));
  }

  /** The file or folder for a decoded URL path. */
  fileAt(urlPath: string): string | undefined {
    const inLibrary = LIBRARY_PATH.exec(urlPath)?.[0];
    const candidates = this.roots.flatMap((root) => fileIn(root, urlPath) ?? []);
    const hasIndex = (file: string) =>
      !isFolder(file) || fs.existsSync(path.join(file, 'index.html'));
    return (
      this.extras.get(urlPath) ??
      (inLibrary && fileIn(PACKAGE, inLibrary)) ??
      candidates.find(hasIndex)
    );
  }

  /** The URL path of a file of the graph. `isAllowed` says that it may be served although it is in no root. */
  pathOf(file: string, isAllowed: boolean): string | undefined {
    const own = this.roots
      .filter((root) => isInside(root, file))
      .map((root) => `/${toSlashes(path.relative(root, file))}`);
    const plain = own.find((urlPath) => this.fileAt(urlPath) === file);
    if (plain) return plain;
    const isShadowed = this.roots.some(
      (root) => isInside(root, file) && fileIn(root, path.relative(root, file)),
    );
    if (!isAllowed && !isShadowed) return undefined;
    // Files of one folder stay together, so that they can import each other.
    const folder = path.dirname(file);
    if (!this.extraPaths.has(folder))
      this.extraPaths.set(folder, `${INTERNAL}${this.extraPaths.size}/${path.basename(folder)}/`);
    const urlPath = this.extraPaths.get(folder) + path.basename(file);
    this.extras.set(urlPath, file);
    return urlPath;
  }
}
