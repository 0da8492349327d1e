/** @fileoverview The path arithmetic of RFC 3986 section 5.2. */

/** Resolves the `.` and `..` segments of `path` (5.2.4). A relative path stays relative. */
export function removeDotSegments(path: string): string {
  if (!/\.(\/|$)/.test(path)) return path;
  const kept: string[] = [];
  let isDots = false;
  path.split('/').forEach((segment) => {
    isDots = segment === '.' || segment === '..';
    if (!isDots) kept.push(segment);
    // An empty first segment is the root, which stays.
    else if (segment === '..' && (kept.length > 1 || kept[0])) kept.pop();
  });
  // A path that ends in dots names a folder. With nothing kept, this slash is not printed.
  if (isDots) kept.push('');
  return kept.join('/');
}

/** `path` up to its last slash, which is what a relative reference is joined to (5.2.3). */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}
