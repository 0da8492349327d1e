/**
 * @fileoverview POSIX paths.
 * @provide goog.string.path
 */

/** What follows the last slash. */
export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export {baseName as basename};

/** What precedes the base name, without trailing slashes unless it is the root. */
export function dirname(path: string): string {
  const length = path.lastIndexOf('/') + 1;
  let end = length;
  while (path[end - 1] === '/') end--;
  return path.slice(0, end || length);
}

/** The directory and the base name. */
export function split(path: string): string[] {
  return [dirname(path), baseName(path)];
}

/** What follows the last dot of the base name. The leading dots of a hidden file do not count. */
export function extension(path: string): string {
  const name = baseName(path).replace(/^\.+/, '');
  return name.slice(name.lastIndexOf('.') + 1 || name.length);
}

/** Joins with slashes where they are missing. An absolute part discards those before it. */
export function join(...parts: Array<string | undefined>): string {
  let path = parts[0] as string;
  for (let at = 1; at < parts.length; at++) {
    const [previous, part] = [parts[at - 1], parts[at] as string];
    if (part[0] === '/') path = part;
    else path += previous && previous[previous.length - 1] !== '/' ? '/' + part : part;
  }
  return path;
}

/** Resolves `.` and `..`, and drops needless slashes. POSIX gives exactly two leading ones a meaning, so they stay. */
export function normalizePath(path: string): string {
  const root = /^(\/\/(?!\/)|\/?)/.exec(path)![0];
  const names: string[] = [];
  const climbs: string[] = [];
  path.split('/').forEach((name) => {
    if (name === '..') {
      if (!names.pop() && !root) climbs.push(name);
    } else if (name && name !== '.') {
      names.push(name);
    }
  });
  return root + climbs.concat(names).join('/') || '.';
}
