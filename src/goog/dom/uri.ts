/**
 * @fileoverview URLs as the page's links see them.
 * @provide goog.dom.uri
 */

/** `uri` resolved against the page's base, in the browser's own form. What is not a URL comes back as it is. */
export function normalizeUri(uri: string): string {
  // Unlike `URL`, a link encodes its query in the page's character set.
  const link = document.createElement('a') as HTMLAnchorElement;
  link.href = uri;
  return link.href;
}

/**
 * The link's address, or null if it has none that can be read.
 * @deprecated Read `href`.
 */
export function getHref(link: HTMLAnchorElement): string | null {
  try {
    return link.href || null;
  } catch {
    return null;
  }
}
