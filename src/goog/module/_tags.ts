/** @fileoverview Fetches modules through elements of the page. */

import * as safe from '../dom/safe.js';
import type {TrustedResourceUrl} from '../html/trustedresourceurl.js';

function prepend(element: Element): void {
  const parent = document.head || document.documentElement;
  parent.insertBefore(element, parent.firstChild);
}

/** Has the browser fetch a script without running it. Gives the element, for removing later. */
export function preload(url: TrustedResourceUrl): Element {
  const link = document.createElement('link') as HTMLLinkElement;
  safe.setLinkHrefAndRel(link, url, 'preload');
  link.as = 'script';
  const nonce = safe.getScriptNonce();
  if (nonce) link.setAttribute('nonce', nonce);
  prepend(link);
  return link;
}

/** Fetches scripts side by side, and runs them in order. `onFailure` is called for each that fails. */
export function runInOrder(
  urls: TrustedResourceUrl[],
  onLoaded: () => void,
  onFailure: () => void,
): void {
  let remaining = urls.length;
  if (!remaining) onLoaded();
  urls.forEach((url) => {
    const script = document.createElement('script') as HTMLScriptElement;
    safe.setScriptSrc(script, url);
    script.async = false;
    script.onload = () => {
      script.remove();
      if (!--remaining) onLoaded();
    };
    script.onerror = () => {
      script.remove();
      onFailure();
    };
    prepend(script);
  });
}
